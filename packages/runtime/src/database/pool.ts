// Every limit is set on our side or with `set local`, since a pooler refuses startup parameters and keeps no session.
import { describeError } from '@recourse/core/internal/format'
import { drizzle, NodePgSession, NodePgTransaction } from 'drizzle-orm/node-postgres'
import { PgDialect } from 'drizzle-orm/pg-core'
import pg from 'pg'
import { unlessAborted } from '../abort.js'
import type { Logger } from '../logger.js'
import { Connection } from './connection.js'
import type { Db } from './database.js'
import { END_STALLED_TRANSACTIONS, labelTransaction } from './stalled.js'

type Transaction = Parameters<Parameters<Db['transaction']>[0]>[0]

type TransactionOptions = {
  /** The limit for each of its statements. */
  statementMs: number
  readOnly?: boolean
  /** Cancels the statement that is running, and ends the transaction. */
  signal?: AbortSignal | undefined
}

/** The server gives up a little before we do, so that a slow statement is told from a silent connection. */
const SERVER_SHARE = 0.9
const CLOSE_GRACE_MS = 2000
/** PostgreSQL's codes for a statement timeout and a lock timeout. */
const GAVE_UP = ['57014', '55P03']
const dialect = new PgDialect()

/** Connections to PostgreSQL on which nothing waits for ever. A statement is never sent twice, since it may have committed. */
export class Pool {
  readonly #pool: pg.Pool
  readonly #open = new Set<Connection>()
  #isEndingStalled = false

  constructor(
    url: string,
    size: number,
    private readonly timeoutMs: number,
    private readonly logger: Logger,
  ) {
    this.#pool = new pg.Pool({
      connectionString: url,
      Client: Connection,
      max: size,
      connectionTimeoutMillis: timeoutMs,
      query_timeout: timeoutMs,
      // So by the time that one connection proves silent, those that lay idle beside it are gone.
      idleTimeoutMillis: timeoutMs,
      keepAlive: true,
      keepAliveInitialDelayMillis: 10_000,
    })

    this.#pool.on('error', () => {})
    this.#pool.on('connect', (client) => {
      const connection = asConnection(client)
      this.#open.add(connection)
      connection.once('end', () => this.#open.delete(connection))
      // A connection that breaks while it is checked out would otherwise end the process.
      connection.on('error', (error) =>
        logger.warn({ error: describeError(error) }, 'A database connection was lost'),
      )
    })
    this.#pool.on('release', (error, client) => {
      if (!isTimeout(error)) return
      asConnection(client).isAbandoned = true
      logger.warn({}, 'The database did not answer in time, so a connection is replaced')
      void this.#endStalled()
    })
  }

  /** How many callers wait for a connection. */
  get waiting(): number {
    return this.#pool.waitingCount
  }

  /** Runs one statement, or without values several, and returns all their rows. */
  async query(text: string, values?: unknown[]): Promise<unknown[]> {
    return [await this.#pool.query(text, values)].flat().flatMap(({ rows }) => rows)
  }

  /** Drizzle on this pool. Its own `transaction` is replaced, since that keeps the connection if `begin` fails. */
  drizzle(statementMs: number): Db {
    const db: Db = drizzle(this.#pool)
    db.transaction = (work, config) =>
      this.transaction({ statementMs }, async (tx) => {
        if (config) await tx.setTransaction(config)
        return work(tx)
      })
    return db
  }

  /** The server ends the transaction, and frees its locks, if this process stalls or vanishes inside it. */
  async transaction<Result>(
    { statementMs, readOnly, signal }: TransactionOptions,
    work: (tx: Transaction) => Promise<Result>,
  ): Promise<Result> {
    const client = await this.#pool.connect()
    const connection = asConnection(client)
    if (signal?.aborted) {
      client.release()
      signal.throwIfAborted()
    }

    const interrupted = new AbortController()
    const onError = (error: Error) => interrupted.abort(error)
    const onAbort = () => {
      connection.isAbandoned = true
      interrupted.abort(signal?.reason)
    }
    connection.on('error', onError)
    signal?.addEventListener('abort', onAbort)

    const run = async () => {
      const serverMs = Math.ceil(statementMs * SERVER_SHARE)
      await client.query(`
        begin ${readOnly ? 'read only' : ''};
        ${labelTransaction(serverMs)};
        set local statement_timeout = ${serverMs};
        set local idle_in_transaction_session_timeout = ${this.timeoutMs}`)
      connection.setTimeout(statementMs)
      const session = new NodePgSession<Record<string, never>, Record<string, never>>(
        client,
        dialect,
        undefined,
      )
      const result = await work(new NodePgTransaction(dialect, session, undefined))
      await client.query('commit')
      return result
    }

    let unusable: Error | boolean = false
    try {
      return await unlessAborted(interrupted.signal, run)
    } catch (error) {
      connection.setTimeout(this.timeoutMs)
      if (isTimeout(error)) unusable = error
      else unusable = interrupted.signal.aborted || (await rollBack(client))
      if (hasServerGivenUp(error)) void this.#endStalled()
      throw error
    } finally {
      connection.setTimeout(this.timeoutMs)
      connection.off('error', onError)
      signal?.removeEventListener('abort', onAbort)
      client.release(unusable || interrupted.signal.aborted)
    }
  }

  /** A wait has run out, and may have been for a lock that a vanished client holds. */
  async #endStalled(): Promise<void> {
    if (this.#isEndingStalled) return
    this.#isEndingStalled = true
    // If this fails, the next wait that runs out tries again.
    const { length } = await this.query(END_STALLED_TRANSACTIONS).catch(() => [])
    this.#isEndingStalled = false
    if (length > 0)
      this.logger.warn({ count: length }, 'Ended database transactions whose client had vanished')
  }

  /** Statements that still run get a moment to finish. */
  async close(): Promise<void> {
    const timer = setTimeout(() => {
      for (const connection of this.#open) connection.destroy()
    }, CLOSE_GRACE_MS)
    await this.#pool.end().finally(() => clearTimeout(timer))
  }
}

/** Resolves to the error, if it fails. */
function rollBack(client: pg.PoolClient): Promise<Error | false> {
  return client.query('rollback').then(
    () => false,
    (error: Error) => error,
  )
}

function asConnection(client: pg.PoolClient): Connection {
  if (client instanceof Connection) return client
  throw new TypeError('The pool made a connection of another class.')
}

/** pg gives this error no code, and Drizzle wraps it. */
function isTimeout(error: unknown): error is Error {
  return (
    error instanceof Error && (error.message === 'Query read timeout' || isTimeout(error.cause))
  )
}

function hasServerGivenUp(error: unknown): boolean {
  if (error instanceof pg.DatabaseError) return GAVE_UP.includes(error.code ?? '')
  return error instanceof Error && hasServerGivenUp(error.cause)
}
