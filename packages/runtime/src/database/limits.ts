import { parseInput } from '@recourse/core/internal/input'
import * as z from 'zod'

/** How long PostgreSQL is waited for, and how much of it one process takes. PGlite has no use for these. */
export type DatabaseOptions = {
  /**
   * The longest wait for a connection, for an answer, and between two statements of a transaction. A statement inside a
   * transaction has twice as long, since it may queue for a lock. Default: `DATABASE_TIMEOUT_SECONDS`, or 10.
   */
  databaseTimeoutSeconds?: number | undefined
  /** The longest that one statement of a migration may take. Default: `MIGRATION_TIMEOUT_SECONDS`, or 1800. */
  migrationTimeoutSeconds?: number | undefined
  /** The connections for the process's own work. Public reads have three more. Default: `DATABASE_CONNECTIONS`, or 10. */
  databaseConnections?: number | undefined
}

export type DatabaseLimits = { timeoutMs: number; migrationTimeoutMs: number; connections: number }

const seconds = z.coerce.number().min(0.1).max(86_400)
const count = z.coerce.number().int().min(2).max(1000)

export function resolveLimits(options: DatabaseOptions = {}): DatabaseLimits {
  function read(name: keyof DatabaseOptions, variable: string, schema: z.ZodType<number>) {
    if (options[name] !== undefined) return parseInput(schema, options[name], name)
    const text = process.env[variable]
    return text ? parseInput(schema, text, variable) : undefined
  }

  const timeout = read('databaseTimeoutSeconds', 'DATABASE_TIMEOUT_SECONDS', seconds) ?? 10
  const migration = read('migrationTimeoutSeconds', 'MIGRATION_TIMEOUT_SECONDS', seconds) ?? 1800
  return {
    timeoutMs: Math.round(timeout * 1000),
    migrationTimeoutMs: Math.round(migration * 1000),
    connections: read('databaseConnections', 'DATABASE_CONNECTIONS', count) ?? 10,
  }
}
