// What each release stored must open in this one. `npm run record` adds a release's files, which then never change.
import { copyFileSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { openLedger } from '@recourse/client/node'
import { parseAddressBook } from '@recourse/core'
import { openRuntime } from '@recourse/runtime'
import { parseEther } from 'viem'
import { describe, expect, inject, test } from 'vitest'
import { getContent } from '../../../packages/arbiter/src/store/content.js'
import { applyMigrations } from '../../../packages/runtime/src/database/migrate.js'
import { openPglite } from '../../../packages/runtime/src/database/pglite.js'
import { openPostgres } from '../../../packages/runtime/src/database/postgres.js'
import { useDevnet } from '../../support/chain.js'
import { scratchDir } from '../../support/cli.js'
import { startPostgres } from '../../support/postgres.js'
import { releases, STORED } from '../../support/release/folders.js'
import { rowsOf, webhooksOf } from '../../support/release/rows.js'
import { closeAfterTest, seedDataDir } from '../../support/runtime.js'
import { openFacilitator } from '../../support/shop.js'
import { tableSets } from '../../support/tables.js'

const devnet = await useDevnet()
const logger = { info() {}, warn() {}, error() {} }

const databases = {
  async PostgreSQL(context) {
    const databaseUrl = await startPostgres(context)
    return { options: { databaseUrl }, migrate: () => openPostgres(databaseUrl, logger) }
  },
  async PGlite() {
    const dataDir = seedDataDir(scratchDir())
    return { options: { dataDir }, migrate: () => openPglite(dataDir, logger) }
  },
}

describe.for(releases())('what %s stored', (version) => {
  const pathOf = (name) => join(STORED, version, name)
  const read = (name) => readFileSync(pathOf(name), 'utf8')
  const lines = read('ledger.jsonl').trimEnd().split('\n').map(JSON.parse)
  const [confirmed, disputed, tab] = lines.filter(({ event }) => event === 'reserved')

  test('the address book keeps every address', () => {
    const { version: _, startBlock, ...addresses } = JSON.parse(read('address-book.json'))

    const deployment = parseAddressBook(JSON.parse(read('address-book.json')))

    expect(deployment).toMatchObject({ ...addresses, startBlock: BigInt(startBlock) })
  })

  test('the ledger keeps its payments, its receipts and its budget', async () => {
    const path = join(scratchDir(), 'ledger.jsonl')
    copyFileSync(pathOf('ledger.jsonl'), path)

    const books = await openLedger(path).read()

    expect(books.entries).toMatchObject([
      { line: confirmed, status: 'released', answer: { status: 200 } },
      { line: disputed, status: 'disputed', answer: { receipt: expect.any(String) } },
      { line: tab, status: 'open' },
    ])
    expect(books.spent(tab.chainId, Date.parse(lines.at(-1).at))).toBe(parseEther('0.12'))
  })

  // A folder opens only in the major version of PostgreSQL that wrote it.
  test("PGlite's folders are still of the same PostgreSQL", () => {
    const current = readFileSync(join(inject('emptyDataDir'), 'database/PG_VERSION'), 'utf8')

    expect(current).toBe(read('PG_VERSION'))
  })

  test.for(Object.keys(databases))('the database opens whole in %s', async (kind, context) => {
    const { options, migrate } = await databases[kind](context)
    const old = await migrate()
    const drop = 'drop schema if exists recourse, recourse_jobs, recourse_migrations cascade;'
    await old.executeSql(drop + read('database.sql'))
    const before = await rowsOf(old)
    const jobs = await webhooksOf(old)
    await old.close()

    // A runtime would also delete what has expired since, so the rows are compared without one.
    const migrated = await migrate()
    for (const tables of tableSets) await applyMigrations(migrated.db, tables)
    const after = await rowsOf(migrated)
    await migrated.close()
    expect(Object.keys(before).length).toBeGreaterThan(0)
    for (const [table, rows] of Object.entries(before)) {
      const kept = rows.map((row) => expect.objectContaining(row))
      expect(after[table]).toEqual(expect.arrayContaining(kept))
    }

    const runtime = closeAfterTest(await openRuntime({ ...options, logger }))
    expect(jobs).not.toEqual([])
    expect(await webhooksOf(runtime)).toEqual(jobs)
    const { app } = await openFacilitator(devnet, { runtime })
    const history = await (await app.request(`/payments/${disputed.paymentHash}`)).json()
    expect(history.events.map(({ type }) => type)).toEqual(['payment.held', 'request.opened'])
    const { receipt } = lines.findLast(({ event }) => event === 'answered')
    const evidence = await getContent(runtime.db, before.contents[0].cid)
    expect(Buffer.from(evidence).toString()).toBe(receipt)
  })
})
