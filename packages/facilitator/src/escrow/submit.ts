import { authCaptureEscrowAbi, getAmounts } from '@recourse/core'
import { sleep } from '@recourse/core/internal/chain'
import { toError } from '@recourse/core/internal/format'
import { PaymentRejection } from '@recourse/core/internal/x402'
import type { Transaction } from '@recourse/runtime/internal/chain'
import { HttpError } from '@recourse/runtime/internal/http'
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

type QueuedPayment = AdmittedPayment & { queuedAt: number }

/** The payment's transaction reverted as a whole, which may have been the doing of others in it. */
class BatchReverted extends PaymentRejection {}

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
  const enqueue = createQueue(context, false)
  const enqueueAgain = createQueue(context, true)
  let pending = 0

  async function submit(item: AdmittedPayment): Promise<SubmitResult> {
    if (pending >= context.maxPendingPayments)
      throw overloaded(`${pending} payments are waiting, which is its maxPendingPayments`)
    pending++
    try {
      const outcome = await enqueue({ ...item, queuedAt: Date.now() })
      if (!(outcome instanceof BatchReverted)) return outcome
      return await enqueueAgain({ ...item, queuedAt: Date.now() })
    } finally {
      pending--
    }
  }

  return async (item) => {
    const outcome = await submit(item)
    if (!(outcome instanceof Error)) return outcome

    const earlier =
      outcome instanceof PaymentRejection &&
      /already_collected|expired/.test(outcome.reason) &&
      (await fundedEarlier(context, item))
    if (earlier) return earlier
    throw outcome
  }
}

/** A full batch has gas for about ten wallets that burn theirs. If more do, its payments go again in burn-proof ones. */
function createQueue(
  context: FacilitatorContext,
  burnProof: boolean,
): Batcher<QueuedPayment, SubmitResult> {
  const { maxQueueSeconds } = context
  const enqueue: Batcher<QueuedPayment, SubmitResult> = createBatcher<QueuedPayment, SubmitResult>(
    MAX_BATCH_SIZE,
    async (items) => {
      const current = items.filter(({ queuedAt }) => Date.now() - queuedAt < maxQueueSeconds * 1000)
      const late = () => overloaded(`the payment waited for over ${maxQueueSeconds} s`)
      if (current.length === 0) return items.map(late)

      const outcomes = await submitBatch(context, current, burnProof)
      await Promise.race([Promise.all(outcomes.values()), sleep(GATHER_MS)])
      enqueue.expect(current.length)
      return items.map(({ paymentHash }) => outcomes.get(paymentHash) ?? late())
    },
  )
  return enqueue
}

function overloaded(cause: string): HttpError {
  return new HttpError(503, 'overloaded', `The facilitator is busy: ${cause}. Send it again.`)
}

async function submitBatch(
  context: FacilitatorContext,
  items: AdmittedPayment[],
  burnProof: boolean,
): Promise<Map<Hash, SubmitResult | Promise<SubmitResult>>> {
  const { sender } = context
  const outcomes = new Map<Hash, SubmitResult | Promise<SubmitResult>>()
  const unique = new Map(items.map((item) => [item.paymentHash, item]))

  function follow(hashes: Hash[], transaction: Promise<Transaction> | Transaction): void {
    const mined = Promise.resolve(transaction).then(async (sent) => ({
      receipt: await sender.wait(sent),
      isBatch: sent.tags.length > 1,
    }))
    for (const hash of hashes) {
      const outcome = mined.then(({ receipt, isBatch }) =>
        isBatch && receipt.status === 'reverted'
          ? new BatchReverted(
              'transaction_reverted',
              `Transaction ${receipt.transactionHash} reverted.`,
            )
          : resultOf(context, hash, receipt),
      )
      outcomes.set(hash, outcome.catch(toError))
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
    const plans = await simulateMany(
      context,
      own,
      ({ paymentHash }, rejection) => outcomes.set(paymentHash, rejection),
      burnProof,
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
