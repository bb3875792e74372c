import {
  type Deployment,
  getReceiverPayments,
  type OperatorTerms,
  RequestStatus,
} from '@recourse/core'
import { type PaymentSnapshot, readSnapshots } from '@recourse/core/internal/payment'
import { LRUCache } from 'lru-cache'
import type { Address, Client } from 'viem'

/** What the chain shows of a merchant's last 100 payments on one operator. A merchant can pay itself to pad it. */
export type MerchantRecord = {
  payments: number
  /** Those that went back, whole or in part. Of a tab, only its claim counts. */
  refunded: number
  /** Those whose payer asked for a refund, and how many of those requests were approved and denied. */
  disputed: number
  approved: number
  denied: number
}

export type RecordOf = (terms: OperatorTerms, receiver: Address) => Promise<MerchantRecord>

const SAMPLE_SIZE = 100
const FRESH_MS = 60_000

export function createRecordReader(client: Client, deployment: Deployment): RecordOf {
  const known = new LRUCache<string, MerchantRecord>({ max: 1000, ttl: FRESH_MS })

  return async (terms, receiver) => {
    const { operatorAddress } = terms
    const key = `${operatorAddress} ${receiver}`
    const cached = known.get(key)
    if (cached) return cached

    const query = { deployment, operatorAddress, receiver, limit: SAMPLE_SIZE }
    const { items } = await getReceiverPayments(client, query)
    const payments = items.map((payment) => ({ ...payment, terms }))
    const record = recordOf(await readSnapshots(client, deployment, payments))
    known.set(key, record)
    return record
  }
}

function recordOf(snapshots: PaymentSnapshot[]): MerchantRecord {
  const requests = (status: RequestStatus) =>
    snapshots.filter(({ dispute }) => dispute.status === status).length
  return {
    payments: snapshots.length,
    refunded: snapshots.filter(wasRefunded).length,
    disputed: snapshots.length - requests(RequestStatus.None),
    approved: requests(RequestStatus.Approved),
    denied: requests(RequestStatus.Denied),
  }
}

function wasRefunded({ terms, amounts, closing }: PaymentSnapshot): boolean {
  if (terms.kind !== 'tab') return amounts.refunded > 0n
  return closing !== undefined && amounts.held + amounts.released < closing.claim
}
