import type { TableSet } from '@recourse/runtime/internal/database'
import { keeperMigration } from './keeper-migration.js'
import { pruneMerchant } from './prune.js'
import { unearnedMigration } from './unearned.js'

export const merchantTables: TableSet = {
  owner: 'merchant',
  migrations: [
    {
      name: 'index what is pruned, and the requests that run',
      statements: [
        // Running instances lock these in either order. Letting go within `deadlock_timeout` spares their requests.
        `do $$ begin
          set local lock_timeout = '200ms';
          for attempt in 1..50 loop
            begin
              lock table recourse.tabs, recourse.charges, recourse.sales, recourse.quotas in share mode;
              exit;
            exception when lock_not_available then
              if attempt = 50 then raise; end if;
            end;
          end loop;
          set local lock_timeout = '10s';
        end $$`,
        'create index tabs_claimed on recourse.tabs (open_until) where claim is not null',
        'create index tabs_with_bodies on recourse.tabs (id) where claim is not null and has_bodies',
        'create index charges_running on recourse.charges (tab, sequence) where charged is null',
        'create index sales_ended on recourse.sales (created_at) where due_at is null',
        'create index quotas_by_period on recourse.quotas (period_end)',
      ],
    },
    unearnedMigration,
    keeperMigration,
  ],
  prune: pruneMerchant,
}
