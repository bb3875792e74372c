import { sql } from 'drizzle-orm'
import { zeroAddress } from 'viem'
import { expect, test, vi } from 'vitest'
import { ArbiterTaskStore } from '../../../packages/arbiter/src/store/tasks.js'
import { listResources } from '../../../packages/facilitator/src/store/catalogue.js'
import { merchantTables } from '../../../packages/merchant/src/store/tables.js'
import { createFeed } from '../../../packages/runtime/src/follower/feed.js'
import { listPayments } from '../../../packages/runtime/src/follower/party-queries.js'
import { totalsOf } from '../../../packages/runtime/src/follower/totals.js'
import { pruneAll, readsOf, serviceTables } from '../../bench/scale/reads.js'
import { seed, world } from '../../bench/scale/seed.js'
import { openDatabase, usePostgres } from '../../support/database.js'

const newDatabase = usePostgres()
const { chainId, busyMerchant: receiver, operators } = world
const tokens = [world.token]

/** A database that 0.1.0 filled, and that this release has opened. */
async function upgraded(context, count) {
  const url = await newDatabase(context)
  await seed(url, count, { merchant: receiver, operator: operators[0], tabOperator: operators[3] })
  const opened = await openDatabase(url)
  for (const tables of serviceTables) await opened.runtime.register(tables)
  return { ...opened, db: opened.runtime.db }
}

/** How many rows PostgreSQL reads for some work. */
function rowsRead(db, work) {
  return db.transaction(async (tx) => {
    const read = async () => {
      const counted = sql`select sum(seq_tup_read + idx_tup_fetch)::int as count from pg_stat_xact_user_tables`
      return (await tx.execute(counted)).rows[0].count
    }
    const before = await read()
    await work(tx)
    return (await read()) - before
  })
}

test('no total, list, prune or idle feed reads the history', async (context) => {
  const count = 30_000
  const { db, query } = await upgraded(context, count)
  await query('analyze')
  const consume = vi.fn()
  const quietFeed = (db) => createFeed(db, 'quiet', { chainId, operator: zeroAddress }, consume)()
  while (await quietFeed(db));

  for (const [name, read] of Object.entries(readsOf(world, count))) {
    expect(await read(db), name).not.toEqual([])
    expect.soft(await rowsRead(db, read), name).toBeLessThan(1500)
  }
  expect.soft(await rowsRead(db, pruneAll)).toBeLessThan(100)
  expect(await rowsRead(db, quietFeed)).toBeLessThan(10)
  expect(consume).not.toHaveBeenCalled()
})

test('an upgrade counts what was there, and cursors and offsets both page through all of it', async (context) => {
  const { db, query } = await upgraded(context, 3000)
  const newestFirst = await query(
    `select payment_hash from recourse.payments join recourse.events e using (payment_hash)
    where receiver = $1 and type = 'payment.held' order by e.block_number desc, log_index desc`,
    [receiver],
  )
  const hashes = newestFirst.map(({ payment_hash }) => payment_hash)
  const filter = { chainId, tokens, operators, party: { receiver } }
  const tasks = new ArbiterTaskStore(db, { chainId, arbiter: world.arbiter }, 60)
  await query('update recourse.matters set deadline = deadline / 5')

  async function paged(read) {
    const all = []
    for (let page = await read(); page.length > 0; page = await read(page.at(-1), all.length))
      all.push(...page)
    return all
  }
  const byCursor = await paged((last) =>
    listPayments(db, filter, { limit: 97, after: last?.position }),
  )
  const byOffset = await paged((_, offset) => listPayments(db, filter, { limit: 97, offset }))

  expect(byCursor.map(({ paymentHash }) => paymentHash)).toEqual(hashes)
  expect(byOffset).toEqual(byCursor)
  for (const which of [
    { closed: false },
    { closed: true },
    { closed: true, party: { receiver } },
  ]) {
    const whole = await tasks.listCases({ ...which, limit: 1000 })
    expect(whole.length).toBeGreaterThan(50)
    expect(await paged((after) => tasks.listCases({ ...which, limit: 7, after }))).toEqual(whole)
  }
  expect(await totalsOf(db, { chainId, receiver, tokens, tabOperators: [] })).toEqual([
    {
      token: world.token,
      payments: 2565,
      released: '25080000',
      refunded: '570000',
      refundedPayments: 57,
      disputedPayments: 285,
    },
  ])
})

test("the catalogue's total follows what is listed and pruned", async (context) => {
  const { db, query } = await upgraded(context, 3000)
  const totals = () =>
    Promise.all(
      [{}, { type: 'mcp' }, { payTo: world.quietMerchant }].map(
        async (filter) => (await listResources(db, { ...filter, limit: 1, offset: 0 })).total,
      ),
    )
  expect(await totals()).toEqual([300, 100, 15])

  await query(`
    update recourse.resources set updated_at = now() - interval '31 days' where type = 'mcp';
    insert into recourse.resources values ('https://new.example', 'GET', '${world.quietMerchant}', 'exact', 'mcp', '{}')`)
  await pruneAll(db)

  expect(await totals()).toEqual([201, 1, 1])
})

test('a long tab, and a backlog of anything else, is pruned in bounded steps', async (context) => {
  const { db, query } = await upgraded(context, 3000)
  const watch = (table, change) => `
    create trigger watch_${change} after ${change} on ${table} referencing old table as changed
    for each statement execute function note_step();`
  await query(`
    create table steps (name text, size int);
    create function note_step() returns trigger language plpgsql as $$ begin
      insert into steps select tg_op || ' ' || tg_table_name, count(*) from changed having count(*) > 0;
      return null;
    end $$;
    update recourse.tabs set has_bodies = true;
    insert into recourse.charges
    select id, n, '', 1, 1, now(), '{}', 'body', now() from (select min(id) as id from recourse.tabs) tab, generate_series(0, 4999) n;
    update recourse.sales set body = 'body', body_expires_at = now(), created_at = now() - interval '91 days';
    insert into recourse_jobs.job (name, state, completed_on)
    select 'prune-runtime', 'completed', now() - interval '13 hours' from generate_series(1, 2500);
    insert into recourse_jobs.archive select *, now() - interval '8 days' from recourse_jobs.job where completed_on > now() - interval '1 hour';
    ${['recourse.charges', 'recourse.sales'].flatMap((table) => [watch(table, 'update'), watch(table, 'delete')]).join('')}`)

  await merchantTables.prune(db)
  expect(await query('select from recourse.charges where body is not null')).toEqual([])
  await query("update recourse.tabs set open_until = now() - interval '91 days'")
  await pruneAll(db)

  expect(
    await query('select name, sum(size)::int, max(size) from steps group by name order by name'),
  ).toEqual([
    { name: 'DELETE charges', sum: 5000, max: 1000 },
    { name: 'DELETE sales', sum: 2000, max: 1000 },
    { name: 'UPDATE charges', sum: 5000, max: 100 },
    { name: 'UPDATE sales', sum: 3000, max: 100 },
  ])
  expect(await query('select from recourse.tabs')).toEqual([])
  const old = "completed_on < now() - interval '12 hours'"
  expect(await query(`select from recourse_jobs.job where ${old}`)).toEqual([])
  expect(
    await query(`select from recourse_jobs.archive where ${old} and name = 'prune-runtime'`),
  ).toHaveLength(2500)
  expect(
    await query("select from recourse_jobs.archive where archived_on < now() - interval '7 days'"),
  ).toEqual([])
})
