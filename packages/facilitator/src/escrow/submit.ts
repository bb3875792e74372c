import { authCaptureEscrowAbi, getAmounts } from '@recourse/core'
import { sleep } from '@recourse/core/internal/chain'
import { toError } from '@recourse/core/internal/format'
import { PaymentRejection } from '@recourse/core/internal/x402'
import type { Transaction } from '@recourse/runtime/internal/chain'
import { type Batcher, createBatcher } from '@recourse/runtime/internal/service'
import {
  getAbiItem,
  type Hash,
  isAddressEqual,
  type TransactionReceipt,
  toEventSelector,
} from 'viem'
import type { FacilitatorContext } from '../context.js'
import { type AdmittedPayment, expiryRejection } from './admit.js'
import { simulateMany } from './simulate.js'

/** The transaction that funded a payment, or why none did. Errors are values, since a batch's callers each await their own. */
type SubmitResult = Hash | Error

const MAX_BATCH_SIZE = 50
/** While a transaction is out, payments gather for the next one, for at most this long. */
const GATHER_MS = 100

const AUTHORIZED = toEventSelector(
  getAbiItem({ abi: authCaptureEscrowAbi, name: 'PaymentAuthorized' }),
)

/** Returns a function that gets a payment into escrow, and resolves to its transaction. Concurrent ones share one. */
export function createSubmitter(
  context: FacilitatorContext,
): (item: AdmittedPayment) => Promise<Hash> {
  const enqueue: Batcher<AdmittedPayment, SubmitResult> = createBatcher<
    AdmittedPayment,
    SubmitResult
  >(MAX_BATCH_SIZE, async (items) => {
    const outcomes = await submitBatch(context, items)
    await Promise.race([Promise.all(outcomes.values()), sleep(GATHER_MS)])
    enqueue.expect(items.length)
    return items.map(
      ({ paymentHash }) => outcomes.get(paymentHash) ?? new Error('The batch lost a payment.'),
    )
  })

  return async (item) => {
    const outcome = await enqueue(item)
    if (!(outcome instanceof Error)) return outcome

    const earlier =
      outcome instanceof PaymentRejection &&
      /already_collected|expired/.test(outcome.reason) &&
      (await fundedEarlier(context, item))
    if (earlier) return earlier
    throw outcome
  }
}

async function submitBatch(
  context: FacilitatorContext,
  items: AdmittedPayment[],
): Promise<Map<Hash, SubmitResult | Promise<SubmitResult>>> {
  const { sender } = context
  const outcomes = new Map<Hash, SubmitResult | Promise<SubmitResult>>()
  const unique = new Map(items.map((item) => [item.paymentHash, item]))

  function follow(hashes: Hash[], transaction: Promise<Transaction> | Transaction): void {
    const receipt = Promise.resolve(transaction).then(sender.wait)
    for (const hash of hashes) {
      outcomes.set(
        hash,
        receipt.then((mined) => resultOf(context, hash, mined), toError),
      )
    }
  }

  // A retry joins the transaction that is already out, even one from before a restart.
  const [pending, now] = await Promise.all([
    sender.tagged([...unique.keys()], 'pending'),
    context.clock(items.length > 1 ? 'recent' : undefined),
  ])
  for (const transaction of pending)
    follow(
      [...unique.keys()].filter((hash) => transaction.tags.includes(hash)),
      transaction,
    )
  for (const item of unique.values()) {
    const expired = !outcomes.has(item.paymentHash) && expiryRejection(item, now)
    if (expired) outcomes.set(item.paymentHash, expired)
  }

  const fresh = [...unique.values()].filter(({ paymentHash }) => !outcomes.has(paymentHash))
  for (const operator of new Set(fresh.map(({ paymentInfo }) => paymentInfo.operator))) {
    const own = fresh.filter(({ paymentInfo }) => paymentInfo.operator === operator)
    const plans = await simulateMany(context, own, ({ paymentHash }, rejection) =>
      outcomes.set(paymentHash, rejection),
    )

    for (const { items, call, gas } of plans) {
      const hashes = items.map(({ paymentHash }) => paymentHash)
      const submitted = sender.submit(call, gas, hashes)
      follow(hashes, submitted)
      await submitted.catch(() => {})
    }
  }
  return outcomes
}

/** A payment is judged by its own event. Balances would mislead, since others move them at the same time. */
function resultOf(
  { deployment }: FacilitatorContext,
  paymentHash: Hash,
  { logs, transactionHash }: TransactionReceipt,
): SubmitResult {
  const funded = logs.some(
    ({ address, topics }) =>
      topics[0] === AUTHORIZED &&
      topics[1] === paymentHash &&
      isAddressEqual(address, deployment.escrow),
  )
  return funded
    ? transactionHash
    : new PaymentRejection(
        'transaction_reverted',
        `Transaction ${transactionHash} did not fund the payment.`,
      )
}

/** A transaction of ours that was mined while nobody waited for it, if the payment is still whole. */
async function fundedEarlier(
  context: FacilitatorContext,
  { paymentHash, paymentInfo }: AdmittedPayment,
): Promise<Hash | undefined> {
  const { publicClient, deployment, sender } = context
  for (const transaction of await sender.tagged([paymentHash], 'mined')) {
    const outcome = resultOf(context, paymentHash, await sender.wait(transaction))
    if (outcome instanceof Error) continue

    const { held } = await getAmounts(publicClient, { paymentInfo, deployment })
    return held === paymentInfo.maxAmount ? outcome : undefined
  }
  return undefined
}
