import { parsePaymentInfo } from '@recourse/core'
import { MULTICALL3 } from '@recourse/core/internal/chain'
import {
  describePayment,
  erc3009Abi,
  type KnownPayment,
  merchantShareOf,
  type PaymentSnapshot,
  readSnapshots,
} from '@recourse/core/internal/payment'
import { multicall } from 'viem/actions'
import type { Payer } from '../payer.js'
import { formatValue, toValue } from '../policy/units.js'
import type { LedgerEntry } from './state.js'

type StatusUpdate = {
  entry: LedgerEntry
  status: string
  spent: bigint
  closedAt?: number | undefined
}

const BATCH_SIZE = 200
/** The node that answers may be behind the one that told the time. */
export const LAG_SECONDS = 60

/** Notes what the chain shows of these entries. One whose signature can still be used stays as it is. */
export async function reconcile(payer: Payer, entries: readonly LedgerEntry[]): Promise<void> {
  const own = entries.filter(({ line }) => line.chainId === payer.chainId)
  for (let start = 0; start < own.length; start += BATCH_SIZE) {
    const batch = own.slice(start, start + BATCH_SIZE)
    const now = await payer.clock()
    const updates = await Promise.all([
      checkHolds(payer, batch, now),
      checkTransfers(payer, batch, now),
    ])

    for (const { entry, status, spent, closedAt } of updates.flat()) {
      const endsNow = closedAt !== undefined && !Number.isFinite(entry.countsUntil)
      if (status === entry.status && spent === entry.spent && !endsNow) continue
      await payer.ledger.note({
        event: 'checked',
        paymentHash: entry.line.paymentHash,
        status,
        spent: formatValue(spent),
        ...(endsNow && { closedAt: new Date(Date.now() - (now - closedAt) * 1000).toISOString() }),
      })
    }
  }
}

async function checkHolds(
  payer: Payer,
  entries: LedgerEntry[],
  now: number,
): Promise<StatusUpdate[]> {
  const holds = new Map<string, LedgerEntry>()
  const known: KnownPayment[] = []
  for (const entry of entries) {
    const { escrow, paymentHash } = entry.line
    if (!escrow) continue
    const paymentInfo = parsePaymentInfo(escrow.paymentInfo)
    // An operator that is gone, as on a new devnet, must not keep the others from being checked.
    const terms = await payer.termsOf(paymentInfo.operator).catch(() => undefined)
    holds.set(paymentHash, entry)
    if (terms) known.push({ paymentHash, paymentInfo, terms })
  }
  if (known.length === 0) return []

  const snapshots = await readSnapshots(payer.publicClient, payer.deployment, known)
  return snapshots.flatMap((snapshot) => {
    const entry = holds.get(snapshot.paymentHash)
    return (entry && statusUpdateOf(entry, snapshot, now)) ?? []
  })
}

function statusUpdateOf(
  entry: LedgerEntry,
  snapshot: PaymentSnapshot,
  now: number,
): StatusUpdate | undefined {
  const { paymentInfo } = snapshot
  const { status, amounts, tab } = describePayment(snapshot, now)
  // Nothing can be claimed after `closeBy`, so a tab that was abandoned ends then.
  const isOver = tab && status !== 'open'
  const closedAt = isOver ? (tab.closedAt ?? Math.min(tab.closeBy, now)) : undefined
  if (amounts.funded) {
    const spent = toValue(merchantShareOf(amounts), entry.line.token)
    return { entry, status, spent, closedAt }
  }
  const hasLapsed = now > paymentInfo.preApprovalExpiry + LAG_SECONDS
  return hasLapsed ? { entry, status: 'unused', spent: 0n, closedAt } : undefined
}

async function checkTransfers(
  payer: Payer,
  entries: LedgerEntry[],
  now: number,
): Promise<StatusUpdate[]> {
  const pending = entries.flatMap((entry) =>
    entry.line.transfer && entry.status === 'pending' ? [{ entry, ...entry.line.transfer }] : [],
  )
  if (pending.length === 0) return []

  const used = await multicall(payer.publicClient, {
    multicallAddress: MULTICALL3,
    batchSize: 0,
    contracts: pending.map(
      ({ entry: { line }, nonce }) =>
        ({
          address: line.token.address,
          abi: erc3009Abi,
          functionName: 'authorizationState',
          args: [line.payer, nonce],
        }) as const,
    ),
  })
  return pending.flatMap(({ entry, validBefore }, index) => {
    const isUsed = used[index]?.result
    if (isUsed) return [{ entry, status: 'paid', spent: entry.spent }]
    const hasLapsed = isUsed === false && now > validBefore + LAG_SECONDS
    return hasLapsed ? [{ entry, status: 'unused', spent: 0n }] : []
  })
}
