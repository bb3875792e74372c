import { type Call, RecourseError } from '@recourse/core'
import { estimateCall, sendCall } from '@recourse/core/internal/chain'
import { estimateOperatorCall } from '@recourse/core/internal/payment'
import { requireGasWithin } from '@recourse/runtime/internal/service'
import { concat, type Hash, type Hex, keccak256, type TransactionReceipt } from 'viem'
import { gasForBatch } from '../batch-gas.js'
import { type FacilitatorContext, MAX_GAS } from '../context.js'
import { type Guarantee, returnTry, takeTry } from '../store/guarantees.js'
import { admitCall } from './admit.js'
import { guaranteeFor } from './guarantee.js'

export type LimitedRelay = (call: Call, limits?: RelayLimits) => Promise<Hash>

type RelayLimits = {
  /** With this, only what a payer is guaranteed is sent, and it is thrown for all else. */
  overLimit?: Error | undefined
  /** Called before gas is spent, so that a call which then reverts in its block is still counted. */
  onSend?: (() => void) | undefined
}

type Exemption = { guarantee: Guarantee; overLimit: Error }

const MAX_BATCH_GAS = 12_000_000n

/** Submits a signed action, or a batch of them, once a simulation has shown that it works and what it costs. */
export function createRelay(context: FacilitatorContext): LimitedRelay {
  const sending = new Map<Hash, Promise<Hash>>()

  return async (call, { overLimit, onSend } = {}) => {
    const guarantee = overLimit && (await guaranteeFor(context, call.data))
    if (overLimit && !guarantee) throw overLimit

    // A copy would pass its simulation while the first waits for a block, and then revert at our cost.
    const tag = keccak256(concat([call.to, call.data]))
    const sent =
      sending.get(tag) ??
      send(context, call, tag, guarantee && { guarantee, overLimit }, onSend).finally(() =>
        sending.delete(tag),
      )
    sending.set(tag, sent)
    return sent
  }
}

async function send(
  context: FacilitatorContext,
  call: Call,
  tag: Hash,
  exemption: Exemption | undefined,
  onSend: RelayLimits['onSend'],
): Promise<Hash> {
  const { sender, runtime } = context
  const items = await admitCall(context, call)
  const [pending] = await sender.tagged([tag], 'pending')
  if (pending) return hashOf(await sender.wait(pending))
  if (items) return sendBatch(context, call, items, tag)

  const gas = await estimateCall(sender.client, call)
  requireGasWithin(gas, MAX_GAS)
  // Only now, so that a call which would fail, as a stranger's forgery does, takes none of the payer's tries.
  if (exemption && !(await takeTry(runtime.db, exemption.guarantee))) throw exemption.overLimit
  onSend?.()
  try {
    return hashOf(await sendCall(sender.clientFor([tag]), call, gas))
  } catch (error) {
    if (exemption && (await wasNeverSent(context, tag)))
      await returnTry(runtime.db, exemption.guarantee)
    throw error
  }
}

async function wasNeverSent({ sender }: FacilitatorContext, tag: Hash): Promise<boolean> {
  // In this order, since a transaction goes from the first state to the second.
  const pending = await sender.tagged([tag], 'pending')
  return pending.length === 0 && (await sender.tagged([tag], 'mined')).length === 0
}

async function sendBatch(
  { sender }: FacilitatorContext,
  call: Call,
  items: readonly Hex[],
  tag: Hash,
): Promise<Hash> {
  requireGasWithin(await estimateOperatorCall(sender.client, call), MAX_BATCH_GAS)
  // A batch succeeds even when all its items fail, which would be gas spent on nothing.
  try {
    await Promise.any(items.map((data) => estimateCall(sender.client, { to: call.to, data })))
  } catch (error) {
    throw error instanceof AggregateError ? error.errors[0] : error
  }

  const gas = gasForBatch(call.data, items.length)
  return hashOf(await sender.wait(await sender.submit(call, gas, [tag])))
}

function hashOf({ status, transactionHash }: TransactionReceipt): Hash {
  if (status === 'success') return transactionHash
  throw new RecourseError(`Transaction ${transactionHash} reverted.`)
}
