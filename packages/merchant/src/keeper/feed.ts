import { eventsAfter, type IndexedEvent, moveCursor, readCursor } from '@recourse/runtime/internal'
import type { Merchant } from '../merchant.js'

/**
 * Returns a pass that hands `consume` the index's new events about this merchant's payments, at least once each.
 * Anyone can open a hold in any token for any receiver, so the others are left out.
 */
export function createFeed(
  merchant: Merchant,
  name: string,
  consume: (events: IndexedEvent[]) => Promise<void>,
): () => Promise<boolean> {
  const { runtime, sales, deployment, terms, receiver, token } = merchant
  const { chainId } = deployment
  const cursor = [name, chainId, terms.operatorAddress, receiver, token.address].join(' ')

  return async () => {
    const { position } = await readCursor(runtime.db, cursor, 0)
    const events = await eventsAfter(runtime.db, chainId, terms.operatorAddress, position)
    const last = events.at(-1)
    if (!last) return false

    const sold = await sales.known(events.map(({ paymentHash }) => paymentHash))
    await consume(
      events.filter(
        ({ paymentHash, paymentInfo }) =>
          sold.has(paymentHash) ||
          (paymentInfo.receiver === receiver && paymentInfo.token === token.address),
      ),
    )
    await moveCursor(runtime.db, cursor, last.id)
    return true
  }
}
