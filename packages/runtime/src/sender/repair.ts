import { findRevertData } from '@recourse/core/internal/chain'
import type { Address, Client } from 'viem'
import { call, getTransactionCount } from 'viem/actions'
import type { Logger } from '../logger.js'
import { feesFor, repriced } from './fees.js'
import { broadcast, findReceipt, readSenderState, type SenderState } from './rpc.js'
import type { Transaction, TransactionStore } from './transactions.js'

export type RepairContext = {
  client: Client
  store: TransactionStore
  logger: Logger
  address: Address
  cap: bigint
  patienceMs: number
}

/** A lagging node can show a nonce as used and lack its receipt, so one sighting does not show that another took it. */
const SIGHTINGS_TO_REPLACE = 3
const MAX_GAPS_PER_PASS = 16

/** Returns a pass that moves stuck transactions on, whichever instance recorded them. */
export function createRepairPass(context: RepairContext): () => Promise<void> {
  const { client, store, logger, address, cap, patienceMs } = context
  let sightings = new Map<string, number>()

  return async () => {
    const overdue = await store.overdue(patienceMs)
    const earlier = sightings
    sightings = new Map()
    if (overdue.length === 0) return

    const [used, senderState] = await Promise.all([
      getTransactionCount(client, { address }),
      readSenderState(client, address),
    ])
    const lowest = overdue.find(({ nonce }) => nonce >= used)?.nonce ?? used
    // The node's own count passes over what another program has waiting in its pool.
    await fillGaps(context, senderState, Math.max(used, senderState.nonce), lowest)

    for (const transaction of overdue) {
      if (await findReceipt(client, transaction)) {
        await store.mark(transaction, 'mined')
      } else if (transaction.nonce >= used) {
        const fees = repriced(transaction, senderState, cap)
        const current = (fees && (await store.resign(transaction, fees))) ?? transaction
        // Its nonce is then a gap, which gets filled.
        if (!(await broadcast(client, logger, current))) await store.mark(current, 'dropped')
      } else {
        const count = (earlier.get(transaction.id) ?? 0) + 1
        if (count < SIGHTINGS_TO_REPLACE) sightings.set(transaction.id, count)
        else await requeue(context, senderState, transaction)
      }
    }
  }
}

async function fillGaps(
  { client, store, logger, address, cap }: RepairContext,
  senderState: SenderState,
  from: number,
  to: number,
): Promise<void> {
  for (let nonce = from; nonce < Math.min(to, from + MAX_GAPS_PER_PASS); nonce++) {
    const filler = {
      to: address,
      data: '0x' as const,
      gas: 60_000n,
      tags: [],
      ...feesFor(senderState, cap),
    }
    await broadcast(client, logger, await store.fill(filler, nonce))
  }
}

/** Another transaction took this one's nonce. It goes to the back of the queue, if it would still work. */
async function requeue(
  { client, store, logger, address, cap }: RepairContext,
  senderState: SenderState,
  transaction: Transaction,
): Promise<void> {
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
  if (again) await broadcast(client, logger, again)
}
