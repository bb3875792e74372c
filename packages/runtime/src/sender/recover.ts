import { getTransactionCount } from 'viem/actions'
import type { RepairContext } from './repair.js'

/**
 * Returns a pass that finds what was mined and a reorganisation has dropped, and makes it pending again. Repair then
 * broadcasts it at its old nonce, so it cannot take effect twice.
 */
export function createRecoveryPass({
  client,
  store,
  logger,
  address,
}: RepairContext): () => Promise<void> {
  let sighted = new Set<string>()

  return async () => {
    const count = await getTransactionCount(client, { address, blockTag: 'pending' })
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
