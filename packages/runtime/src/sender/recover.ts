import { getTransactionCount } from 'viem/actions'
import type { RepairContext } from './repair.js'

// In multiples of `resendAfterSeconds`. By default: every 16 s for ten minutes after a send, and then once a minute.
export const WAITS_PER_PASS = 4
const WAITS_WHILE_ACTIVE = 150
const WAITS_PER_IDLE_PASS = 15

/**
 * Returns a pass that finds what was mined and a reorganisation has dropped, and makes it pending again. Repair then
 * broadcasts it at its old nonce, so it cannot take effect twice.
 */
export function createRecoveryPass({
  client,
  store,
  logger,
  address,
  patienceMs,
}: RepairContext): () => Promise<void> {
  let sighted = new Set<string>()
  let checkedAt = 0

  return async () => {
    const newest = await store.newestMined()
    if (!newest) return
    const isIdle = Date.now() - newest.sentAt.getTime() > WAITS_WHILE_ACTIVE * patienceMs
    const isDue = Date.now() - checkedAt >= WAITS_PER_IDLE_PASS * patienceMs
    if (isIdle && !isDue && sighted.size === 0) return

    checkedAt = Date.now()
    const count = await getTransactionCount(client, { address, blockTag: 'latest' })
    const missing = await store.minedFrom(count)
    // A node that lags lacks what has just been mined, so one sighting shows nothing.
    const undone = missing.filter(({ id }) => sighted.has(id))
    sighted = new Set(missing.map(({ id }) => id))

    for (const transaction of undone) {
      logger.warn(
        { nonce: transaction.nonce, transaction: transaction.hashes[0] },
        'The chain has lost a transaction, which will be sent again',
      )
      await store.mark(transaction, 'pending')
    }
  }
}
