import type { DeliveryReceipt } from '@recourse/core'
import type { Payment } from './payment.js'
import type { Expectation } from './refund/expect.js'
import type { RefundOutcome } from './refund/outcome.js'

/** Why a paid response failed its `expect` check, and what became of the money. */
export type Complaint = RefundOutcome & { reason: string }

export type EscrowResponse = Response & {
  /** There whenever one was signed, whatever the status. On a tab, it is the deposit. */
  payment: Payment | undefined
  /** There if the merchant signed for this request, status and, unless it is a stream, body. */
  receipt: DeliveryReceipt | undefined
  /** Only on a tab: what this request added to it. */
  charged?: bigint
  complaint?: Complaint
}

export type EscrowRequestInit = RequestInit & {
  /** If a paid response fails it, a refund is asked for, and the response has a `complaint`. */
  expect?: Expectation | undefined
}

export type PayingFetch = (
  input: string | URL | Request,
  init?: EscrowRequestInit,
) => Promise<EscrowResponse>
