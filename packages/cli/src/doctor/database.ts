import { inspectPglite, inspectPostgres } from '@recourse/runtime/internal/database'
import { fail, ok, type Verdict, warn } from './checklist.js'

const USE_POSTGRES = 'For production, set DATABASE_URL to a PostgreSQL that is backed up.'

export async function examinePostgres(url: string, timeoutSeconds: number): Promise<Verdict> {
  const found = await inspectPostgres(url, timeoutSeconds * 1000)
  const name = `PostgreSQL ${found.version}`
  if (found.isReadOnly)
    return fail(`${name} is read-only.`, 'Set DATABASE_URL to the primary, and not to a replica.')
  if (!found.mayCreate) {
    return fail(
      `${name} does not let this user create schemas, which a server does when it starts.`,
      'Run `GRANT CREATE ON DATABASE <database> TO <user>`.',
    )
  }
  if (!found.mayUseTables) {
    return fail(
      `In ${name}, Recourse's tables belong to another user.`,
      'Connect as their owner, or restore the backup as this user with `pg_restore --no-owner`.',
    )
  }
  return ok(
    found.hasTables
      ? `${name}, with Recourse's tables.`
      : `${name}, with no tables yet. The first server to start creates them.`,
  )
}

export async function examinePglite(dataDir: string): Promise<Verdict> {
  const state = await inspectPglite(dataDir)
  if (state === 'unwritable')
    return fail(
      `PGlite cannot write to ${dataDir}.`,
      `Name a folder that it can write to. ${USE_POSTGRES}`,
    )

  const note = {
    new: 'is not created yet',
    'in use': 'is in use by a server',
    free: 'is not in use',
  }
  return warn(
    `PGlite in ${dataDir} ${note[state]}. It serves one process, and a power cut can lose its last writes.`,
    USE_POSTGRES,
  )
}
