// Looks at a database without opening it as a server does, which would migrate it, or wait for PGlite's lock.
import { accessSync, constants, existsSync, statSync } from 'node:fs'
import { dirname, join, resolve } from 'node:path'
import { InvalidInputError } from '@recourse/core'
import { check } from 'proper-lockfile'
import * as z from 'zod'
import { openError } from './open-error.js'

const postgresSchema = z.object({
  version: z.string(),
  isReadOnly: z.boolean(),
  /** A server creates its schemas, if they are missing, each time that it starts. */
  mayCreate: z.boolean(),
  hasTables: z.boolean(),
  mayUseTables: z.boolean(),
})

const QUESTIONS = `select
  split_part(current_setting('server_version'), ' ', 1) as "version",
  current_setting('transaction_read_only')::boolean as "isReadOnly",
  has_database_privilege(current_database(), 'create') as "mayCreate",
  count(*) > 0 as "hasTables",
  coalesce(bool_and(pg_has_role(tableowner, 'usage')), true) as "mayUseTables"
  from pg_tables where schemaname = 'recourse'`

/** Connects once, and only reads. */
export async function inspectPostgres(
  url: string,
  timeoutMs: number,
): Promise<z.output<typeof postgresSchema>> {
  if (!/^postgres(ql)?:\/\//.test(url))
    throw new InvalidInputError('DATABASE_URL must start with postgres://.')

  const { default: pg } = await import('pg')
  const client = new pg.Client({
    connectionString: url,
    connectionTimeoutMillis: timeoutMs,
    query_timeout: timeoutMs,
  })
  // The call that was waiting fails with the same error.
  client.on('error', () => {})
  try {
    await client.connect().catch((cause: unknown) => {
      throw openError(cause)
    })
    return postgresSchema.parse((await client.query(QUESTIONS)).rows[0])
  } finally {
    await client.end()
  }
}

/** What a server would find in a folder for PGlite. */
export async function inspectPglite(
  dataDir: string,
): Promise<'unwritable' | 'new' | 'in use' | 'free'> {
  if (!canWriteIn(resolve(dataDir))) return 'unwritable'
  if (!existsSync(join(dataDir, 'database'))) return 'new'
  return (await check(dataDir, { lockfilePath: join(dataDir, 'lock') })) ? 'in use' : 'free'
}

/** Of a folder that does not exist, whether it could be made. */
function canWriteIn(folder: string): boolean {
  if (!existsSync(folder)) return canWriteIn(dirname(folder))
  try {
    accessSync(folder, constants.W_OK)
    return statSync(folder).isDirectory()
  } catch {
    return false
  }
}
