import { mkdirSync } from 'node:fs'
import { join } from 'node:path'
import type { PGlite } from '@electric-sql/pglite'
import { RecourseError } from '@recourse/core'
import { describeError } from '@recourse/core/internal/format'
import { lock } from 'proper-lockfile'
import { stopAll } from '../cleanup.js'
import type { Logger } from '../logger.js'
import { type Database, readUnlessAbandoned, type Statement } from './database.js'
import { applyBaseline } from './migrate.js'

/** How long after a crash the folder can be opened again. */
const STALE_LOCK_MS = 8000

/** Without a folder, the database lives in memory. */
export async function openPglite(dataDir: string | undefined, logger: Logger): Promise<Database> {
  const [{ PGlite }, { drizzle }] = await Promise.all([
    import('@electric-sql/pglite'),
    import('drizzle-orm/pglite'),
  ])

  const unlock = dataDir ? await lockFolder(dataDir, logger) : undefined
  try {
    const client = await PGlite.create(dataDir ? { dataDir: join(dataDir, 'database') } : {})
    const db = drizzle(client)
    await applyBaseline(db)

    return {
      db,
      migrationDb: db,
      async executeSql(text, values) {
        if (values?.length) return client.query(text, values)
        // On the one connection, a script that fails after its BEGIN would leave every later query in that transaction.
        return client.transaction(async (tx) => ({
          rows: (await tx.exec(text)).flatMap(({ rows }) => rows),
        }))
      },
      prepare: (text) => prepareOn(client, text),
      read: (signal, work) => readUnlessAbandoned(signal, () => work(db)),
      close: () => stopAll([() => client.close(), async () => unlock?.()]),
    }
  } catch (error) {
    await unlock?.().catch(() => {})
    throw error
  }
}

let statementCount = 0

/** PGlite sends a query with parameters as six messages, which costs twice what this one does. */
function prepareOn(client: PGlite, text: string): Statement {
  const name = `statement_${++statementCount}`
  let isPrepared: Promise<unknown> | undefined

  return async (...values) => {
    isPrepared ??= client.exec(`prepare ${name} as ${text}`)
    await isPrepared
    const literals = values.map((value) => `E'${value.replace(/['\\]/g, '$&$&')}'`)
    const [result] = await client.exec(`execute ${name}(${literals})`)
    return result?.rows ?? []
  }
}

async function lockFolder(dataDir: string, logger: Logger): Promise<() => Promise<void>> {
  mkdirSync(dataDir, { recursive: true, mode: 0o700 })
  try {
    return await lock(dataDir, {
      lockfilePath: join(dataDir, 'lock'),
      stale: STALE_LOCK_MS,
      update: 1000,
      retries: { retries: STALE_LOCK_MS / 500 + 4, factor: 1, minTimeout: 500 },
      onCompromised: (error) =>
        logger.error({ dataDir, error: describeError(error) }, "The data folder's lock was lost"),
    })
  } catch (cause) {
    throw new RecourseError(`The data folder ${dataDir} is in use by another process.`, {
      details: 'PGlite serves one process. To share a database, set DATABASE_URL.',
      cause,
    })
  }
}
