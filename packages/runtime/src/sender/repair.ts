import { findRevertData } from '@recourse/core/internal/chain'
import type { Address, Client } from 'viem'
import { call, getTransactionCount } from 'viem/actions'
import type { Logger } from '../logger.js'
import { feesFor, repriced } from './fees.js'
import type { Ledger, Transaction } from './ledger.js'
import { broadcast, type Conditions, findReceipt, readConditions } from './node.js'

export type Repairer = {
  client: Client
  ledger: Ledger
  logger: Logger
  address: Address
  cap: bigint
  patienceMs: number
}

/** A lagging node can show a nonce as used and lack its receipt, so one sighting does not show that another took it. */
const SIGHTINGS_TO_REPLACE = 3
const MAX_GAPS_PER_PASS = 16

/** Returns a pass that moves stuck transactions on, whichever instance recorded them. */
export function createRepairPass(repairer: Repairer): () => Promise<void> {
  const { client, ledger, logger, address, cap, patienceMs } = repairer
  let sightings = new Map<string, number>()

  return async () => {
    const overdue = await ledger.overdue(patienceMs)
    const earlier = sightings
    sightings = new Map()
    if (overdue.length === 0) return

    const [used, conditions] = await Promise.all([
      getTransactionCount(client, { address }),
      readConditions(client, address),
    ])
    const lowest = overdue.find(({ nonce }) => nonce >= used)?.nonce ?? used
    // The node's own count passes over what another program has waiting in its pool.
    await fillGaps(repairer, conditions, Math.max(used, conditions.nonce), lowest)

    for (const transaction of overdue) {
      if (await findReceipt(client, transaction)) {
        await ledger.mark(transaction, 'mined')
      } else if (transaction.nonce >= used) {
        const fees = repriced(transaction, conditions, cap)
        const current = (fees && (await ledger.resign(transaction, fees))) ?? transaction
        // Its nonce is then a gap, which gets filled.
        if (!(await broadcast(client, logger, current))) await ledger.mark(current, 'dropped')
      } else {
        const count = (earlier.get(transaction.id) ?? 0) + 1
        if (count < SIGHTINGS_TO_REPLACE) sightings.set(transaction.id, count)
        else await requeue(repairer, conditions, transaction)
      }
    }
  }
}

async function fillGaps(
  { client, ledger, logger, address, cap }: Repairer,
  conditions: Conditions,
  from: number,
  to: number,
): Promise<void> {
  for (let nonce = from; nonce < Math.min(to, from + MAX_GAPS_PER_PASS); nonce++) {
    const filler = {
      to: address,
      data: '0x' as const,
      gas: 60_000n,
      tags: [],
      ...feesFor(conditions, cap),
    }
    await broadcast(client, logger, await ledger.fill(filler, nonce))
  }
}

/** Another transaction took this one's nonce. It goes to the back of the queue, if it would still work. */
async function requeue(
  { client, ledger, logger, address, cap }: Repairer,
  conditions: Conditions,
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
  if (!works) return ledger.mark(transaction, 'dropped')

  const again = await ledger.resign(
    transaction,
    feesFor(conditions, cap),
    Math.max(conditions.nonce, nonce + 1),
  )
  if (again) await broadcast(client, logger, again)
}
