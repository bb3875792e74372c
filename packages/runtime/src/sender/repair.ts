import { findRevertData } from '@recourse/core/internal/chain'
import type { Address } from 'viem'
import { call, getTransactionCount } from 'viem/actions'
import { feesFor, repriced } from './fees.js'
import {
  type BroadcastContext,
  broadcast,
  findAnyReceipt,
  readSenderState,
  type SenderState,
} from './rpc.js'
import type { Transaction, TransactionStore } from './transactions.js'

export type RepairContext = BroadcastContext & {
  store: TransactionStore
  address: Address
  cap: bigint
  patienceMs: number
}

/**
 * A node that lags lacks the receipt of a nonce that another shows as used. So it takes this many times
 * `resendAfterSeconds` to show that another transaction took the nonce.
 */
const WAITS_TO_REPLACE = 3
/** What is still stuck after this many, as for lack of ETH, is looked at only once in `WAITS_WHILE_STUCK`. */
const WAITS_UNTIL_STUCK = 15
const WAITS_WHILE_STUCK = 4
const MAX_GAPS_PER_PASS = 16

/** Returns a pass that moves stuck transactions on, whichever instance recorded them. */
export function createRepairPass(context: RepairContext): () => Promise<void> {
  const { client, store, address, cap, patienceMs } = context
  /** Since when each transaction's nonce has looked taken. */
  let sightings = new Map<string, number>()
  let repairedAt = 0

  return async () => {
    const overdue = await store.overdue(patienceMs)
    const waitsSince = (time: number) => (Date.now() - time) / patienceMs
    const areStuck = overdue.every(({ sentAt }) => waitsSince(sentAt.getTime()) > WAITS_UNTIL_STUCK)
    if (areStuck && waitsSince(repairedAt) < WAITS_WHILE_STUCK) return

    const earlier = sightings
    sightings = new Map()
    if (overdue.length === 0) return
    repairedAt = Date.now()

    const [used, senderState] = await Promise.all([
      getTransactionCount(client, { address }),
      readSenderState(client, address),
    ])
    const lowest = overdue.find(({ nonce }) => nonce >= used)?.nonce ?? used
    // The node's own count passes over what another program has waiting in its pool.
    await fillGaps(context, senderState, Math.max(used, senderState.nonce), lowest)

    for (const transaction of overdue) {
      const receipt = await findAnyReceipt(client, transaction)
      if (receipt === 'unsealed') continue
      if (receipt) {
        await store.mark(transaction, 'mined')
      } else if (transaction.nonce >= used) {
        const fees = repriced(transaction, senderState, cap)
        const current = (fees && (await store.resign(transaction, fees))) ?? transaction
        // Its nonce is then a gap, which gets filled.
        if (!(await broadcast(context, current))) await store.mark(current, 'dropped')
      } else {
        const since = earlier.get(transaction.id) ?? Date.now()
        if (waitsSince(since) < WAITS_TO_REPLACE) sightings.set(transaction.id, since)
        else await requeue(context, senderState, transaction)
      }
    }
  }
}

async function fillGaps(
  context: RepairContext,
  senderState: SenderState,
  from: number,
  to: number,
): Promise<void> {
  const { store, address, cap } = context
  for (let nonce = from; nonce < Math.min(to, from + MAX_GAPS_PER_PASS); nonce++) {
    const filler = {
      to: address,
      data: '0x' as const,
      gas: 60_000n,
      tags: [],
      ...feesFor(senderState, cap),
    }
    await broadcast(context, await store.fill(filler, nonce))
  }
}

/** Another transaction took this one's nonce. It goes to the back of the queue, if it would still work. */
async function requeue(
  context: RepairContext,
  senderState: SenderState,
  transaction: Transaction,
): Promise<void> {
  const { client, store, logger, address, cap } = context
  const { to, data, gas, nonce } = transaction
  const works = await call(client, { account: address, to, data, gas }).then(
    () => data !== '0x',
    (error: unknown) => {
      if (findRevertData(error) === undefined) throw error
      return false
    },
  )
  logger.warn(
    { nonce, transaction: transaction.hashes[0], sentAgain: works },
    "Another transaction took one's nonce",
  )
  if (!works) return store.mark(transaction, 'dropped')

  const again = await store.resign(
    transaction,
    feesFor(senderState, cap),
    Math.max(senderState.nonce, nonce + 1),
  )
  if (again) await broadcast(context, again)
}
