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
    const events = await eventsAfter(db, chainId, operator, position)
    const last = events.at(-1)
    if (!last) return false

    await consume(events)
    await moveCursor(db, name, last.id)
    return true
  }
}
