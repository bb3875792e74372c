// A year of history, in a database as release 0.1.0 left it. Opening that is then a real upgrade.
import { readFileSync } from 'node:fs'
import pg from 'pg'

const DUMP = new URL('../../fixtures/stored/0.1.0/database.sql', import.meta.url)

/** An address of digits alone, which is its own checksum. */
const address = (number) => `0x${`${number}`.padStart(40, '0')}`
const addressOf = (number) => `'0x' || lpad((${number})::text, 40, '0')`
const hashOf = (text) => `'0x' || encode(sha256((${text})::text::bytea), 'hex')`

export const world = {
  chainId: 31337,
  token: address(1),
  arbiter: address(2),
  operators: [10, 11, 12, 13].map(address),
  tabOperators: [address(13)],
  /** It has the first twentieth of all payments, and none since. */
  quietMerchant: address(20),
  /** It has nine in ten of the rest. */
  busyMerchant: address(21),
  /** It made a third of all payments. */
  busyPayer: address(22),
  firstDay: 20_000,
  days: 365,
  paymentsPerBlock: 10,
}

/** `shop` is the merchant whose sales these are: its address, and its two operators. */
function statements(count, shop) {
  const { chainId, token, arbiter, quietMerchant, busyMerchant, busyPayer, firstDay, days } = world
  const series = (total) => `generate_series(1::bigint, ${total}) as n`
  const tenth = series(count / 10)
  const receiver = (total) => `case when n <= ${total / 20} then '${quietMerchant}'
    when n % 10 > 0 then '${busyMerchant}' else ${addressOf('1000 + n / 10 % 500')} end`
  const payer = `case when n % 3 = 0 then '${busyPayer}' else ${addressOf('10000 + n % 5000')} end`
  const block = `n / ${world.paymentsPerBlock}`
  const time = `${firstDay * 86_400} + (n - 1) * ${days * 86_400} / ${count}`
  const info = '(select payment_info from sample)'

  return `
    insert into recourse.payments
    select ${hashOf('n')}, ${chainId}, ${block}, ${addressOf('10 + n % 4')}, ${payer}, ${receiver(count)}, '${token}', ${info}
    from ${series(count)};

    insert into recourse.events (chain_id, block_number, log_index, time, transaction_hash, payment_hash, type, amount)
    select ${chainId}, ${block}, n % ${world.paymentsPerBlock} * 3 + step, ${time}, hash, hash,
      case when step = 0 then 'payment.held' when step = 1 then 'request.opened'
        when n % 50 = 1 then 'payment.refunded_in_escrow' else 'payment.released' end, 10000
    from (select n, ${hashOf('n')} as hash from ${series(count)} offset 0) as opened,
      lateral (select 0 union all select 1 where n % 10 = 1 union all select 2) as steps (step);

    insert into recourse.sales (id, chain_id, operator, merchant, payment_info, state, due_at)
    select ${hashOf('-n')}, ${chainId}, case when n % 10 = 0 then '${shop.tabOperator}' else '${shop.operator}' end,
      '${shop.merchant}', ${info}, 'served', case when n > ${count - 1000} then 99999999999 end
    from ${series(count)};

    insert into recourse.tabs (id, chain_id, operator, merchant, payment_info, is_open, ends_at, open_until, claim, has_bodies)
    select ${hashOf('-10 * n')}, ${chainId}, '${shop.tabOperator}', '${shop.merchant}', ${info}, false, 0, now(), 1, false
    from ${tenth};

    insert into recourse.matters (id, kind, chain_id, arbiter, payment_hash, payment_info, payer, receiver, stage, deadline, data, due_at)
    select ${hashOf('n')}, 'case', ${chainId}, '${arbiter}', ${hashOf('n')}, ${info}, ${payer}, ${receiver(count / 10)},
      case when n > ${count / 10 - 200} then 'review' else 'closed' end, n, '{}', null
    from ${tenth};

    insert into recourse.resources
    select 'https://shop.example/' || n, 'GET', ${receiver(count / 10)}, 'exact', case when n <= 100 then 'mcp' else 'http' end,
      '{"accepts":[]}', now() - make_interval(secs => ${count / 10} - n)
    from ${tenth};

    insert into recourse.settlements select ${hashOf('n')} from ${tenth};

    insert into recourse_jobs.job (name, state, completed_on)
    select (select min(name) from recourse_jobs.queue where name like 'webhook%'), 'completed', now() from ${tenth}`
}

/** Fills an empty database. The tables are unlogged, and indexed afterwards, since that is many times quicker. */
export async function seed(databaseUrl, count, shop) {
  const client = new pg.Client(databaseUrl)
  await client.connect()
  const column = async (text) => (await client.query(text)).rows.flatMap(Object.values)

  try {
    await client.query(readFileSync(DUMP, 'utf8'))
    await client.query('create temp table sample as select * from recourse.payments limit 1')
    const names =
      "select tablename from pg_tables where schemaname = 'recourse' and tablename <> 'audit'"
    for (const table of await column(names))
      await client.query(`truncate recourse.${table}; alter table recourse.${table} set unlogged`)

    const { rows: indexes } = await client.query(`
      select coalesce('alter table ' || indrelid::regclass || ' drop constraint ' || conname, 'drop index ' || indexrelid::regclass) as drop,
        coalesce('alter table ' || indrelid::regclass || ' add constraint ' || conname || ' ' || pg_get_constraintdef(c.oid), pg_get_indexdef(indexrelid)) as make
      from pg_index left join pg_constraint c on conindid = indexrelid
      where indrelid::regclass::text like 'recourse.%'`)
    for (const { drop } of indexes) await client.query(drop)
    await client.query(statements(count, shop))
    await client.query("set maintenance_work_mem = '256MB'")
    for (const { make } of indexes) await client.query(make)
    await client.query('vacuum analyze')
  } finally {
    await client.end()
  }
}
