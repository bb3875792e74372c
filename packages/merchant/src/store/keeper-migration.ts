import type { TableSet } from '@recourse/runtime/internal/database'

export const keeperMigration: TableSet['migrations'][number] = {
  name: 'record keepers, operators and sales at risk',
  statements: [
    `create table recourse.merchant_operators (
      chain_id bigint not null, merchant text not null, operator text not null,
      primary key (chain_id, merchant, operator)
    )`,
    'insert into recourse.merchant_operators select distinct chain_id, merchant, operator from recourse.sales',
    `create table recourse.keepers (
      id uuid primary key, chain_id bigint not null, merchant text not null, own text[] not null,
      followed text[] not null, problem text, follower json not null, alive_until timestamptz not null
    )`,
    'create table recourse.sales_at_risk (id text primary key, amount numeric(78, 0) not null)',
  ],
}
