export type RefundOutcome = {
  /** `returned`: nothing is left to ask for. `failed`: asking did not work, and you may try again. */
  refund: 'requested' | 'returned' | 'impossible' | 'failed'
  detail: string
}
