import { InvalidInputError } from '@recourse/core'
import type { Logger } from '../logger.js'
import { type Database, ReadRefusedError, readUnlessAbandoned } from './database.js'
import { type DatabaseLimits, resolveLimits } from './limits.js'
import { applyBaseline } from './migrate.js'
import { openError } from './open-error.js'

const MAX_ATTEMPTS = 20
const DEADLOCK = '40P01'
const READ_CONNECTIONS = 3
const MAX_WAITING_READS = 500

export async function openPostgres(
  url: string,
  logger: Logger,
  { timeoutMs, migrationTimeoutMs, connections }: DatabaseLimits = resolveLimits(),
): Promise<Database> {
  if (!/^postgres(ql)?:\/\//.test(url))
    throw new InvalidInputError('DATABASE_URL must start with postgres://.')
  const { Pool } = await import('./pool.js')

  const pool = new Pool(url, connections, timeoutMs, logger)
  const readPool = new Pool(url, READ_CONNECTIONS, timeoutMs, logger)
  const migrationDb = pool.drizzle(migrationTimeoutMs)
  async function close(): Promise<void> {
    await Promise.all([pool.close(), readPool.close()])
  }

  try {
    await applyBaseline(migrationDb)
  } catch (cause) {
    await close()
    throw openError(cause)
  }

  const executeSql: Database['executeSql'] = async (text, values) => {
    for (let attempt = 1; ; attempt++) {
      try {
        return { rows: await pool.query(text, values) }
      } catch (error) {
        // Instances that start together can deadlock in making pg-boss's queues. The loser was rolled back whole.
        const isDeadlock = error instanceof Error && 'code' in error && error.code === DEADLOCK
        if (!isDeadlock || attempt === MAX_ATTEMPTS) throw error
      }
    }
  }

  return {
    // A statement that queues for a lock must outlast a holder that has vanished.
    db: pool.drizzle(2 * timeoutMs),
    migrationDb,
    executeSql,
    // A named statement would not survive a connection pooler.
    prepare:
      (text) =>
      async (...values) =>
        (await executeSql(text, values)).rows,
    read: (signal, work) =>
      readUnlessAbandoned(signal, () => {
        if (readPool.waiting >= MAX_WAITING_READS)
          throw new ReadRefusedError('Too many reads are waiting. Ask again in a moment.')
        return readPool.transaction({ statementMs: timeoutMs, readOnly: true, signal }, work)
      }),
    close,
  }
}
