import type { AbiParameterToPrimitiveType, ExtractAbiFunction } from 'abitype'
import type { Hash } from 'viem'
import * as z from 'zod'
import type { marketplaceOperatorAbi } from '../generated/abis.js'
import type { PaymentInfo } from './info.js'

/** The slot that an operator keeps for a payment or a request. */
export type Dispute = AbiParameterToPrimitiveType<
  ExtractAbiFunction<typeof marketplaceOperatorAbi, 'getDispute'>['outputs'][0]
>

export const RequestStatus = {
  Pending: 0,
  Approved: 1,
  Denied: 2,
  Refused: 3,
  Cancelled: 4,
  None: 5,
} as const
export type RequestStatus = (typeof RequestStatus)[keyof typeof RequestStatus]

export const FreezeStatus = { Unused: 0, Frozen: 1, Lifted: 2 } as const
export const Outcome = { Undecided: 0, Agreed: 1, Ruled: 2 } as const

export type RefundRequest = {
  key: Hash
  paymentHash: Hash
  paymentInfo: PaymentInfo
  /** 0 is the payment itself; n is the recorder's release n. */
  nonce: bigint
  amount: bigint
  status: RequestStatus
  /** Rises whenever the request changes. A signed answer names it. */
  revision: bigint
}

const statusSchema = z.enum(RequestStatus)

export function statusOf(dispute: Dispute): RequestStatus {
  return statusSchema.parse(dispute.status)
}

/** A request that the arbiter refused to rule on is still open, for the parties to settle. */
export function isOpen(dispute: Dispute): boolean {
  return dispute.status === RequestStatus.Pending || dispute.status === RequestStatus.Refused
}
