import {
  getRequest,
  marketplaceOperatorAbi,
  NotFoundError,
  type RefundRequest,
  serializePaymentInfo,
} from '@recourse/core'
import { wire } from '@recourse/core/internal/arbitration'
import { scanLogs } from '@recourse/core/internal/chain'
import {
  type KnownPayment,
  type PaymentSnapshot,
  periodStartOf,
  rulingDeadlineOf,
} from '@recourse/core/internal/payment'
import { encodeEventTopics, type Hash, parseEventLogs } from 'viem'
import { type ArbiterContext, tokenOf } from '../service/context.js'
import { rulesFor, toTaskUpdate } from './record.js'
import { opening } from './rules.js'

type DisputedPayment = KnownPayment & { blockNumber: number }

export async function openCase(
  context: ArbiterContext,
  event: DisputedPayment,
  key: Hash,
): Promise<void> {
  const { publicClient, deployment, tasks } = context
  const { paymentHash, paymentInfo } = event
  if ((await tasks.find([key])).length > 0) return

  const nonce = key === paymentHash ? 0n : await nonceOf(context, event, key)
  const request = await getRequest(publicClient, { paymentInfo, nonce, deployment })
  const snapshot = await context.readSnapshot(event)
  // A large deposit costs its payer nothing, since the fee is on the claim.
  const minPayment = tokenOf(context, paymentInfo)?.minPayment ?? 0n
  if (snapshot.closing && snapshot.closing.claim < minPayment) return

  const rules = rulesFor(context, snapshot, nonce, await context.clock())
  const { next, entries } = opening(request, deadlineOf(request, snapshot), 0, rules)

  const { payer, receiver } = paymentInfo
  const about = { paymentHash, paymentInfo: serializePaymentInfo(paymentInfo), payer, receiver }
  await tasks.open(
    { id: key, kind: 'case', ...about, ...toTaskUpdate(next) },
    entries.map(wire.toWire),
  )
}

async function nonceOf(
  { publicClient }: ArbiterContext,
  { paymentInfo, blockNumber }: DisputedPayment,
  key: Hash,
): Promise<bigint> {
  const event = { abi: marketplaceOperatorAbi, eventName: 'RefundRequested' } as const
  const filter = { address: paymentInfo.operator, topics: encodeEventTopics(event) }
  const range = { fromBlock: BigInt(blockNumber), toBlock: BigInt(blockNumber) }

  for await (const { logs } of scanLogs(publicClient, filter, range, 'oldestFirst')) {
    const log = parseEventLogs({ ...event, logs }).find(({ args }) => args.key === key)
    if (log) return log.args.nonce
  }
  throw new NotFoundError(`The RPC has no event for request ${key} in block ${blockNumber}.`)
}

export function holdsMoney({ nonce }: RefundRequest, { amounts }: PaymentSnapshot): boolean {
  return nonce === 0n && amounts.held > 0n
}

export function deadlineOf(request: RefundRequest, snapshot: PaymentSnapshot): number {
  const { paymentInfo, terms } = snapshot
  return holdsMoney(request, snapshot)
    ? rulingDeadlineOf(terms, periodStartOf(snapshot))
    : paymentInfo.refundExpiry
}
