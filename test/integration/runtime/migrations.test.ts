import { openRuntime } from '@recourse/runtime'
import { getTableConfig, PgTable } from 'drizzle-orm/pg-core'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { scratchDir } from '../../support/cli.js'
import { startPostgres } from '../../support/postgres.js'
import { eventually, seedDataDir } from '../../support/runtime.js'
import { tableSets } from '../../support/tables.js'

const schemas = import.meta.glob('../../../packages/*/src/**/schema.ts', { eager: true })
const logger = { info() {}, warn() {}, error() {} }

const notes = (...migrations) => ({ owner: 'notes', migrations, async prune() {} })
const create = { name: 'create', statements: ['create table recourse.notes (text text)'] }
const insert = (text) => ({
  name: `insert ${text}`,
  statements: [`insert into recourse.notes values ('${text}')`],
})
const textsIn = async ({ executeSql }) =>
  (await executeSql('select text from recourse.notes order by text')).rows.map(({ text }) => text)

async function open(options) {
  const runtime = await openRuntime({ ...options, logger })
  onTestFinished(runtime.close)
  return runtime
}

test("the migrations make the columns and indexes that the services' schemas define", async () => {
  const { register, executeSql } = await open({ dataDir: seedDataDir(scratchDir()) })
  for (const tables of tableSets) await register(tables)

  const { rows } = await executeSql(`
    select concat_ws(' ', relname, attname, format_type(atttypid, atttypmod), attnotnull::text) as line
    from pg_attribute join pg_class on pg_class.oid = attrelid
    where relnamespace = 'recourse'::regnamespace and relkind = 'r' and attnum > 0 and not attisdropped
    union all
    select tablename || ' ' || indexname from pg_indexes
    where schemaname = 'recourse' and indexname !~ '_pk(ey)?$'`)

  const defined = Object.values(schemas)
    .flatMap(Object.values)
    .filter((value) => value instanceof PgTable)
    .map(getTableConfig)
    .flatMap(({ name, columns, indexes, uniqueConstraints }) => [
      ...columns.map((column) => {
        const type = column.getSQLType().replace('bigserial', 'bigint').replace(', ', ',')
        return `${name} ${column.name} ${type} ${column.notNull}`
      }),
      ...indexes.map(({ config }) => `${name} ${config.name}`),
      ...uniqueConstraints.map((constraint) => `${name} ${constraint.name}`),
    ])
  expect(rows.map(({ line }) => line).sort()).toEqual(defined.sort())
})

describe("a service's migrations", () => {
  test('are applied once each, also by instances that start together', async (context) => {
    const databaseUrl = await startPostgres(context)
    const [one, two, later] = await Promise.all([1, 2, 3].map(() => open({ databaseUrl })))

    await Promise.all([one, two].map(({ register }) => register(notes(create, insert('a')))))
    await later.register(notes(create, insert('a'), insert('b')))

    expect(await textsIn(one)).toEqual(['a', 'b'])
  })

  test('leave the database as it was if one fails, and are tried again at the next start', async () => {
    const runtime = await open({ dataDir: seedDataDir(scratchDir()) })
    const broken = { name: 'broken', statements: ['alter table recourse.absent add id int'] }

    await expect(runtime.register(notes(create, insert('a'), broken))).rejects.toThrow(
      /notes's migration "broken" failed: relation "recourse.absent" does not exist/,
    )
    await runtime.register(notes(create, insert('b')))

    expect(await textsIn(runtime)).toEqual(['b'])
  })
})

test('the tables of a service that has registered are pruned on a schedule', async () => {
  const runtime = await open({ dataDir: seedDataDir(scratchDir()) })
  const prune = vi.fn(async () => {})
  const job = "insert into recourse_jobs.job (name) values ('prune-notes')"
  await runtime.executeSql(
    `select recourse_jobs.create_queue('prune-notes', '{"policy":"standard"}'); ${job}`,
  )

  await runtime.register({ ...notes(), prune })

  await eventually(() => expect(prune).toHaveBeenCalledWith(runtime.db))
  const { rows } = await runtime.executeSql('select name from recourse_jobs.schedule order by name')
  expect(rows.map(({ name }) => name)).toEqual(['prune-notes', 'prune-runtime'])
})
