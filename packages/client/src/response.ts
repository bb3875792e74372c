import type { DeliveryReceipt } from '@recourse/core'
import type { EscrowPayment } from './payment.js'

export type EscrowResponse = Response & {
  /** There whenever one was signed, whatever the status. On a tab, it is the deposit. */
  payment: EscrowPayment | undefined
  /** There if the merchant signed for this request, status and, unless it is a stream, body. */
  receipt: DeliveryReceipt | undefined
  /** Only on a tab: what this request added to it. */
  charged?: bigint
}

export type PayingFetch = (
  input: string | URL | Request,
  init?: RequestInit,
) => Promise<EscrowResponse>
