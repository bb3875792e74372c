import { daysAgo, type TableSet } from '@recourse/runtime/internal/database'
import { lt } from 'drizzle-orm'
import { guaranteedRelays, resources, settlements } from './schema.js'

export const facilitatorTables: TableSet = {
  owner: 'facilitator',
  migrations: [
    {
      name: 'count guaranteed relays',
      statements: [
        'create table recourse.guaranteed_relays (payment_hash text not null, action text not null, used integer not null, used_at timestamptz not null default now(), constraint guaranteed_relays_payment_hash_action_pk primary key (payment_hash, action))',
        'create index guaranteed_relays_used_at on recourse.guaranteed_relays (used_at)',
      ],
    },
    {
      name: "drop the listings that hold a buyer's path",
      // The next payment lists each of them again, by its pattern.
      statements: [`delete from recourse.resources where listing::text like '%"pathParams"%'`],
    },
  ],
  async prune(db) {
    // A settlement outlives the transaction that could report it again.
    await db.delete(settlements).where(lt(settlements.reportedAt, daysAgo(7)))
    await db.delete(resources).where(lt(resources.updatedAt, daysAgo(30)))
    await db.delete(guaranteedRelays).where(lt(guaranteedRelays.usedAt, daysAgo(90)))
  },
}
