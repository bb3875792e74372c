import { createFeed, type IndexedEvent } from '@recourse/runtime/internal/chain'
import type { Merchant } from '../merchant.js'

/** The events about this merchant's payments. Anyone can open a hold in any token for any receiver, so others are left out. */
export function createOwnFeed(
  { runtime, sales, deployment: { chainId }, terms, receiver, token }: Merchant,
  name: string,
  consume: (events: IndexedEvent[]) => Promise<void>,
): () => Promise<boolean> {
  const operator = terms.operatorAddress
  const cursor = [name, chainId, operator, receiver, token.address].join(' ')

  return createFeed(runtime.db, cursor, { chainId, operator }, async (events) => {
    const sold = await sales.known(events.map(({ paymentHash }) => paymentHash))
    await consume(
      events.filter(
        ({ paymentHash, paymentInfo }) =>
          sold.has(paymentHash) ||
          (paymentInfo.receiver === receiver && paymentInfo.token === token.address),
      ),
    )
  })
}
