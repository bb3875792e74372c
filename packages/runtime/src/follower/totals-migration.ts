// The database itself keeps the totals, so that they are right whoever writes the events, a follower of release 0.1.0 too.
// This is the text of a migration. Once it is released, a change needs a new one.

const adding = (columns: string[]): string =>
  columns.map((name) => `${name} = total.${name} + excluded.${name}`).join(', ')

const sumOf = (amount: string, types: string): string =>
  `coalesce(sum(sign * ${amount}) filter (where type in (${types})), 0)`

const anyOf = (amount: string, types: string): string =>
  `sign * (count(*) filter (where type in (${types}) and ${amount} > 0) > 0)::int`

const OPENED = "'payment.held', 'payment.charged', 'tab.closed'"
const HELD = "'payment.held', 'tab.closed'"
const RELEASED = "'payment.released', 'payment.charged'"
const REFUNDED = "'payment.refunded_in_escrow', 'payment.refunded'"

const COUNTS = {
  payments: anyOf('amount', OPENED),
  tab_payments: anyOf('tab_amount', OPENED),
  refunded_payments: anyOf('amount', REFUNDED),
  tab_refunded_payments: anyOf('tab_amount', REFUNDED),
  disputed_payments: anyOf('amount', "'request.opened'"),
}

const SUMS = {
  events: 'sum(sign)',
  held: sumOf('amount', HELD),
  tab_held: sumOf('tab_amount', HELD),
  released: sumOf('amount', RELEASED),
  refunded: sumOf('amount', REFUNDED),
  tab_refunded: sumOf('tab_amount', REFUNDED),
}

const sums = Object.keys(SUMS)
const all = [...sums, ...Object.keys(COUNTS)]
const OWNER = 'chain_id, receiver, token, operator'
const EVENT = 'payment_hash, time, type, amount'

/**
 * Adds to both tables what `events` amount to. Those are whole histories of payments, each with the sign 1 or -1. Of a
 * tab only the claim counts, from its close: the rest of the deposit was never paid, so its return is no refund.
 */
const addUp = (events: string, payments: string): string => `
  with counted as (
    select sign, ${EVENT}, ${OWNER}, case type
      when 'payment.held' then 0
      when 'payment.refunded_in_escrow' then amount - sum(
        case type when 'payment.held' then amount when 'tab.closed' then -amount end
      ) over (partition by payment_hash collate "C", sign)
      else amount
    end as tab_amount
    from (${events}) as history join ${payments} as payment using (payment_hash)
  ), by_day as (
    insert into recourse.daily_totals as total (${OWNER}, day, ${sums})
    select ${OWNER}, time / 86400, ${Object.values(SUMS)} from counted group by 1, 2, 3, 4, 5
    on conflict (${OWNER}, day) do update set ${adding(sums)}
  ), by_payment (${OWNER}, ${all}) as (
    select ${OWNER}, ${Object.values({ ...SUMS, ...COUNTS })}
    from counted group by payment_hash collate "C", sign, ${OWNER}
  )
  insert into recourse.totals as total (${OWNER}, ${all})
  select ${OWNER}, ${all.map((name) => `sum(${name})`)} from by_payment group by ${OWNER}
  on conflict (${OWNER}) do update set ${adding(all)}`

const present = (sign: number): string =>
  `select ${sign} as sign, ${EVENT} from recourse.events where payment_hash = any(hashes)`

/** The limit makes it a look-up for each event, whatever number of them the planner expects. */
const ITS_PAYMENT =
  'lateral (select * from recourse.payments where payment_hash = history.payment_hash limit 1)'

/** Takes out what the changed payments counted for before the statement, and puts in what they count for now. */
const trigger = (operation: 'insert' | 'delete', before: string): string[] => [
  // Its plan is kept, and must not be one that suited the tables while they were small.
  `create function recourse.total_after_${operation}() returns trigger language plpgsql
  set enable_seqscan = off set jit = off as $$
  declare
    hashes text[] := array(select distinct payment_hash from changed);
  begin
    ${addUp(`${present(1)} union all ${before}`, ITS_PAYMENT)};
    return null;
  end $$`,
  `create trigger total_after_${operation} after ${operation} on recourse.events
  referencing ${operation === 'insert' ? 'new' : 'old'} table as changed
  for each statement execute function recourse.total_after_${operation}()`,
]

const OWNER_COLUMNS =
  'chain_id bigint not null, receiver text not null, token text not null, operator text not null'
const columns = (names: string[]): string[] =>
  names.map(
    (name) => `${name} ${/events|payments/.test(name) ? 'bigint' : 'numeric(78, 0)'} not null`,
  )

export const keepTotals: string[] = [
  // A follower locks its cursor before all else, so this waits for each and cannot deadlock with one.
  'lock table recourse.cursors in exclusive mode',
  `create table recourse.totals (${OWNER_COLUMNS}, ${columns(all)}, primary key (${OWNER}))`,
  `create table recourse.daily_totals (${OWNER_COLUMNS}, day bigint not null, ${columns(sums)},
    primary key (chain_id, receiver, day, token, operator))`,

  // Followers with different cursors take turns too. So each sees whole histories, and event ids are in commit order.
  `create function recourse.lock_index() returns trigger language plpgsql as $$
  begin
    perform pg_advisory_xact_lock(hashtext('recourse index'));
    return null;
  end $$`,
  ...['payments', 'events'].map(
    (table) => `create trigger lock_index before insert or delete on recourse.${table}
    for each statement execute function recourse.lock_index()`,
  ),

  ...trigger('insert', `${present(-1)} and id not in (select id from changed)`),
  ...trigger('delete', `${present(-1)} union all select -1, ${EVENT} from changed`),
  "set local work_mem = '64MB'",
  addUp(`select 1 as sign, ${EVENT} from recourse.events`, 'recourse.payments'),
]
