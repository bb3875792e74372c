import { daysAgo, deleteInSteps, type TableSet } from '@recourse/runtime/internal/database'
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
    {
      name: 'count resources, and index what is listed and pruned',
      statements: [
        'create index resources_by_time on recourse.resources (updated_at)',
        'create index resources_by_pay_to on recourse.resources (pay_to, updated_at)',
        'create index resources_by_type on recourse.resources (type, updated_at)',
        'create index resources_by_scheme on recourse.resources (scheme, updated_at)',
        `create table recourse.resource_counts (
          pay_to text, type text, scheme text, count bigint not null, primary key (pay_to, type, scheme)
        )`,
        `create function recourse.count_resource() returns trigger language plpgsql as $$
        declare
          changed recourse.resources := case tg_op when 'INSERT' then new else old end;
        begin
          insert into recourse.resource_counts as kept
          select unnest(array['', changed.pay_to]), changed.type, changed.scheme, case tg_op when 'INSERT' then 1 else -1 end
          on conflict (pay_to, type, scheme) do update set count = kept.count + excluded.count;
          delete from recourse.resource_counts where pay_to = changed.pay_to and count = 0;
          return null;
        end $$`,
        `create trigger count_resource after insert or delete on recourse.resources
        for each row execute function recourse.count_resource()`,
        `insert into recourse.resource_counts
        select coalesce(pay_to, ''), type, scheme, count(*) from recourse.resources group by type, scheme, rollup (pay_to)`,
        'create index settlements_by_time on recourse.settlements (reported_at)',
      ],
    },
  ],
  async prune(db) {
    // A settlement outlives the transaction that could report it again.
    await deleteInSteps(db, settlements, {
      where: lt(settlements.reportedAt, daysAgo(7)),
      by: [settlements.reportedAt],
    })
    await deleteInSteps(db, resources, {
      where: lt(resources.updatedAt, daysAgo(30)),
      by: [resources.updatedAt],
    })
    await deleteInSteps(db, guaranteedRelays, {
      where: lt(guaranteedRelays.usedAt, daysAgo(90)),
      by: [guaranteedRelays.usedAt],
    })
  },
}
