import { InvalidInputError, RecourseError } from '@recourse/core'
import { describeError } from '@recourse/core/internal/format'
import type { Logger } from '../logger.js'
import type { Database } from './database.js'
import { applyBaseline } from './migrate.js'

const MAX_ATTEMPTS = 20

export async function openPostgres(url: string, logger: Logger): Promise<Database> {
  if (!/^postgres(ql)?:\/\//.test(url))
    throw new InvalidInputError('DATABASE_URL must start with postgres://.')
  const [{ default: pg }, { drizzle }] = await Promise.all([
    import('pg'),
    import('drizzle-orm/node-postgres'),
  ])

  const pool = new pg.Pool({ connectionString: url, connectionTimeoutMillis: 10_000 })
  const onLost = (error: unknown) =>
    logger.warn({ error: describeError(error) }, 'A database connection was lost')
  // A connection that breaks while it is checked out would otherwise end the process.
  pool.on('connect', (client) => client.on('error', onLost)).on('error', () => {})
  const db = drizzle(pool)
  try {
    await applyBaseline(db)
  } catch (cause) {
    await pool.end()
    throw new RecourseError(`Cannot open the database: ${describeError(cause)}.`, {
      details: 'Check DATABASE_URL.',
    })
  }

  const executeSql: Database['executeSql'] = async (text, values) => {
    for (let attempt = 1; ; attempt++) {
      try {
        return { rows: [await pool.query(text, values)].flat().flatMap(({ rows }) => rows) }
      } catch (error) {
        // Instances that start together can deadlock in making pg-boss's queues. The loser was rolled back whole.
        const isDeadlock = error instanceof pg.DatabaseError && error.code === '40P01'
        if (!isDeadlock || attempt === MAX_ATTEMPTS) throw error
      }
    }
  }

  return {
    db,
    executeSql,
    // A named statement would not survive a connection pooler.
    prepare:
      (text) =>
      async (...values) =>
        (await executeSql(text, values)).rows,
    close: () => pool.end(),
  }
}
