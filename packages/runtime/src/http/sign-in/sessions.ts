import { createHash, createHmac, randomBytes } from 'node:crypto'
import { and, eq, gt, isNull, or, type SQL, sql } from 'drizzle-orm'
import type { Address } from 'viem'
import { inSeconds } from '../../database/columns.js'
import type { Db } from '../../database/database.js'
import { sessions } from './schema.js'

/** Instances with the same identity share their sessions, and no others do. */
export type ServiceIdentity = { kind: string; chainId: number; address: Address }

/** One service's sessions and nonces, in a table that other services may share. */
export class SessionStore {
  readonly #service: string
  readonly #isArbiter: boolean

  constructor(
    private readonly db: Db,
    { kind, chainId, address }: ServiceIdentity,
  ) {
    this.#service = `${kind} ${chainId} ${address.toLowerCase()}`
    this.#isArbiter = kind === 'arbiter'
  }

  /** Makes a secret that lasts this long: a session's token, or with no address a nonce to sign in with. */
  async issue(seconds: number, address?: Address): Promise<string> {
    const secret = randomBytes(24).toString('hex')
    await this.db.insert(sessions).values({
      digest: this.#digestOf(secret),
      service: this.#service,
      address,
      expiresAt: inSeconds(seconds),
    })
    return secret
  }

  /** True once for each nonce. */
  async spendNonce(nonce: string): Promise<boolean> {
    const rows = await this.db
      .delete(sessions)
      .where(and(this.#matches(nonce), isNull(sessions.address)))
      .returning()
    return rows.length > 0
  }

  async find(token: string): Promise<Address | undefined> {
    const [row] = await this.db.select().from(sessions).where(this.#matches(token))
    return row?.address ?? undefined
  }

  async end(token: string): Promise<void> {
    await this.db.delete(sessions).where(this.#matches(token))
  }

  #matches(secret: string): SQL | undefined {
    return and(
      eq(sessions.digest, this.#digestOf(secret)),
      gt(sessions.expiresAt, sql`now()`),
      or(
        eq(sessions.service, this.#service),
        this.#isArbiter ? isNull(sessions.service) : undefined,
      ),
    )
  }

  /**
   * An arbiter of release 0.1.0 looks a secret up by its plain digest, whatever its service. So arbiters keep that
   * digest, to run beside one during an upgrade, and other services use one that it will never find.
   */
  #digestOf(secret: string): string {
    if (this.#isArbiter) return createHash('sha256').update(secret).digest('hex')
    return createHmac('sha256', this.#service).update(secret).digest('hex')
  }
}
