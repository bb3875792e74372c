import {
  authCaptureEscrowAbi,
  type PaymentInfo,
  RequestStatus,
  tabOperatorAbi,
} from '@recourse/core'
import type { MinedLog } from '@recourse/core/internal/chain'
import { type Hash, parseEventLogs, toEventSelector } from 'viem'
import type { EventType } from './schema.js'

/** A log in the index's terms. A request's change of status names only the request. */
export type DecodedEvent = {
  log: MinedLog
  type: EventType
  paymentHash?: Hash
  requestKey?: Hash
  amount?: bigint
  paymentInfo?: PaymentInfo
}

const escrowTypes = {
  PaymentAuthorized: 'payment.held',
  PaymentCharged: 'payment.charged',
  PaymentCaptured: 'payment.released',
  PaymentVoided: 'payment.refunded_in_escrow',
  PaymentReclaimed: 'payment.refunded_in_escrow',
  PaymentRefunded: 'payment.refunded',
} as const

const noteTypes = {
  Frozen: 'payment.frozen',
  Unfrozen: 'payment.unfrozen',
  PayoutBlocked: 'payment.blocked',
} as const

const statusTypes: Partial<Record<number, EventType>> = {
  [RequestStatus.Approved]: 'request.approved',
  [RequestStatus.Denied]: 'request.denied',
  [RequestStatus.Refused]: 'request.refused',
  [RequestStatus.Cancelled]: 'request.cancelled',
}

const escrowEvents = authCaptureEscrowAbi.filter((item) => item.type === 'event')
const operatorEvents = tabOperatorAbi
  .filter((item) => item.type === 'event')
  .filter(
    ({ name }) =>
      name in noteTypes ||
      ['Conceded', 'TabClosed', 'RefundRequested', 'RequestStatusChanged'].includes(name),
  )

/** Those of the escrow and the operators together, so that one query reads both. */
export const topics = [...escrowEvents, ...operatorEvents].map((event) => toEventSelector(event))

export function decodeEscrowEvents(logs: MinedLog[]): DecodedEvent[] {
  return parseEventLogs({ abi: escrowEvents, logs }).flatMap((log) => {
    if (log.eventName === 'TokenStoreCreated') return []
    const { paymentInfoHash: paymentHash, amount } = log.args
    return {
      log,
      type: escrowTypes[log.eventName],
      paymentHash,
      amount,
      ...('paymentInfo' in log.args && { paymentInfo: log.args.paymentInfo }),
    }
  })
}

export function decodeOperatorEvents(logs: MinedLog[]): DecodedEvent[] {
  return parseEventLogs({ abi: operatorEvents, logs }).flatMap((log): DecodedEvent | [] => {
    switch (log.eventName) {
      case 'Frozen':
      case 'Unfrozen':
      case 'PayoutBlocked':
        return { log, type: noteTypes[log.eventName], paymentHash: log.args.paymentHash }
      case 'Conceded':
        return {
          log,
          type: 'payment.conceded',
          paymentHash: log.args.paymentHash,
          amount: log.args.total,
        }
      case 'TabClosed':
        return {
          log,
          type: 'tab.closed',
          paymentHash: log.args.paymentHash,
          amount: log.args.claim,
        }
      case 'RefundRequested':
        return {
          log,
          type: 'request.opened',
          paymentHash: log.args.paymentHash,
          requestKey: log.args.key,
          amount: log.args.amount,
        }
      case 'RequestStatusChanged': {
        const type = statusTypes[log.args.status]
        return type ? { log, type, requestKey: log.args.key } : []
      }
      default:
        return []
    }
  })
}
