import type { Address } from 'viem'
import type { Db } from '../database/database.js'
import { eventsAfter, type IndexedEvent } from './event-queries.js'
import { moveCursor, readCursor } from './writer.js'

/** Returns a pass that hands `consume` the index's new events, at least once each. `name` is that of its cursor. */
export function createFeed(
  db: Db,
  name: string,
  { chainId, operator }: { chainId: number; operator?: Address },
  consume: (events: IndexedEvent[]) => Promise<void>,
): () => Promise<boolean> {
  return async () => {
    const { position } = await readCursor(db, name, 0)
    const { matching, lastId, isFull } = await eventsAfter(db, chainId, operator, position)
    if (lastId === undefined) return false

    if (matching.length > 0) await consume(matching)
    // Past the events of others too, or a quiet operator's feed would read them again at every pass.
    await moveCursor(db, name, lastId)
    return isFull || matching.length > 0
  }
}
