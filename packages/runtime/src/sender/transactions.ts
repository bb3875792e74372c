import { type Call, RecourseError } from '@recourse/core'
import {
  and,
  arrayOverlaps,
  asc,
  between,
  desc,
  eq,
  gte,
  max,
  ne,
  type SQL,
  sql,
} from 'drizzle-orm'
import { type Hash, keccak256, type LocalAccount, withTimeout } from 'viem'
import { createBatcher } from '../batcher.js'
import type { Db } from '../database/database.js'
import type { Fees } from './fees.js'
import { transactions } from './schema.js'

export type Transaction = typeof transactions.$inferSelect
export type UnsignedTransaction = Call & Fees & { gas: bigint; tags: string[] }

/** A remote signer, such as a KMS, is called while the key's lock is held. */
const SIGN_TIMEOUT_MS = 10_000
const signerIsSilent = new RecourseError(
  `The account did not sign within ${SIGN_TIMEOUT_MS / 1000} s.`,
)

/** One key's transactions on one chain. Nothing that it signs leaves it before it is in the database. */
export class TransactionStore {
  readonly #own: SQL | undefined

  constructor(
    private readonly db: Db,
    private readonly chainId: number,
    private readonly account: LocalAccount,
  ) {
    this.#own = and(eq(transactions.chainId, chainId), eq(transactions.sender, account.address))
  }

  /** Records a transaction at the next free nonce. `chainNonce` counts what other programs sent with this key. */
  append(draft: UnsignedTransaction, chainNonce: number): Promise<Transaction> {
    return this.#locked(async (db) =>
      this.#insert(db, draft, await this.#nextNonce(db, chainNonce)),
    )
  }

  /** Records a transaction at a nonce that blocks later ones, unless another instance just has. */
  fill(draft: UnsignedTransaction, nonce: number): Promise<Transaction> {
    return this.#locked(async (db) => {
      const [known] = await db
        .select()
        .from(transactions)
        .where(and(this.#own, eq(transactions.nonce, nonce), ne(transactions.state, 'dropped')))
        .orderBy(desc(transactions.sentAt))
      if (!known) return this.#insert(db, draft, nonce)

      // It was mined once, and a reorganisation took it out.
      await db.update(transactions).set({ state: 'pending' }).where(eq(transactions.id, known.id))
      return known
    })
  }

  /** Signs a transaction again with other fees, and with `chainNonce` at a new nonce. It yields to another instance that has. */
  resign(old: Transaction, fees: Fees, chainNonce?: number): Promise<Transaction | undefined> {
    return this.#locked(async (db) => {
      const nonce = chainNonce === undefined ? old.nonce : await this.#nextNonce(db, chainNonce)
      const { raw, hash } = await this.#sign({ ...old, ...fees }, nonce)
      const [row] = await db
        .update(transactions)
        .set({ ...fees, nonce, raw, hashes: [hash, ...old.hashes], sentAt: sql`now()` })
        .where(
          and(
            eq(transactions.id, old.id),
            eq(transactions.raw, old.raw),
            eq(transactions.state, 'pending'),
          ),
        )
        .returning()
      return row
    })
  }

  /** Deletes the transactions that were mined and that the chain no longer counts, and returns its count. */
  async forgetUndone(readNonce: () => Promise<number>): Promise<number> {
    const mined = and(this.#own, eq(transactions.state, 'mined'))
    // In this order, one that is mined meanwhile is not taken for undone.
    const [{ highest } = {}] = await this.db
      .select({ highest: max(transactions.nonce) })
      .from(transactions)
      .where(mined)
    const nonce = await readNonce()
    if (typeof highest === 'number' && highest >= nonce)
      await this.db
        .delete(transactions)
        .where(and(mined, between(transactions.nonce, nonce, highest)))
    return nonce
  }

  async mark({ id }: Transaction, state: Transaction['state']): Promise<void> {
    await this.db.update(transactions).set({ state }).where(eq(transactions.id, id))
  }

  async reload(transaction: Transaction): Promise<Transaction> {
    const [row] = await this.db
      .select()
      .from(transactions)
      .where(eq(transactions.id, transaction.id))
    return row ?? transaction
  }

  /** The lowest pending nonces, as far as they were sent at least `milliseconds` ago. */
  overdue(milliseconds: number): Promise<Transaction[]> {
    const old = sql`${transactions.sentAt} < now() - make_interval(secs => ${milliseconds / 1000})`
    return this.db
      .select()
      .from(transactions)
      .where(and(this.#own, eq(transactions.state, 'pending'), old))
      .orderBy(asc(transactions.nonce))
      .limit(64)
  }

  async newestMined(): Promise<Pick<Transaction, 'sentAt'> | undefined> {
    const [newest] = await this.db
      .select({ sentAt: transactions.sentAt })
      .from(transactions)
      .where(and(this.#own, eq(transactions.state, 'mined')))
      .orderBy(desc(transactions.nonce))
      .limit(1)
    return newest
  }

  /** Those that were seen in a block, from this nonce on. */
  minedFrom(nonce: number): Promise<Transaction[]> {
    return this.db
      .select()
      .from(transactions)
      .where(and(this.#own, eq(transactions.state, 'mined'), gte(transactions.nonce, nonce)))
  }

  /** Of any key on this chain, since instances may each have their own. Newest first. */
  tagged(tags: string[], state: Transaction['state']): Promise<Transaction[]> {
    const about = and(
      eq(transactions.chainId, this.chainId),
      arrayOverlaps(transactions.tags, tags),
      eq(transactions.state, state),
    )
    return this.db.select().from(transactions).where(about).orderBy(desc(transactions.sentAt))
  }

  /** Callers in this process take turns here, or each would hold a connection while a slow signer has the lock. */
  readonly #inTurn = createBatcher<() => Promise<void>, void>(1, (turns) =>
    Promise.all(turns.map((turn) => turn())),
  )

  #locked<T>(work: (db: Db) => Promise<T>): Promise<T> {
    const name = `recourse ${this.chainId} ${this.account.address}`
    const run = () =>
      this.db.transaction(async (db) => {
        await db.execute(sql`select pg_advisory_xact_lock(hashtext(${name}))`)
        return work(db)
      })
    return new Promise((resolve, reject) => this.#inTurn(() => run().then(resolve)).catch(reject))
  }

  async #nextNonce(db: Db, chainNonce: number): Promise<number> {
    const [highest] = await db
      .select({ nonce: max(transactions.nonce) })
      .from(transactions)
      .where(this.#own)
    return Math.max(chainNonce, (highest?.nonce ?? -1) + 1)
  }

  async #insert(db: Db, draft: UnsignedTransaction, nonce: number): Promise<Transaction> {
    const { raw, hash } = await this.#sign(draft, nonce)
    const row: Transaction = {
      ...draft,
      id: crypto.randomUUID(),
      chainId: this.chainId,
      sender: this.account.address,
      nonce,
      raw,
      hashes: [hash],
      state: 'pending',
      sentAt: new Date(),
    }
    await db.insert(transactions).values({ ...row, sentAt: sql`now()` })
    return row
  }

  async #sign(
    { to, data, gas, maxFeePerGas, maxPriorityFeePerGas }: UnsignedTransaction,
    nonce: number,
  ): Promise<{ raw: Transaction['raw']; hash: Hash }> {
    const { chainId, account } = this
    const fees = { maxFeePerGas, maxPriorityFeePerGas }
    const raw = await withTimeout(
      () => account.signTransaction({ chainId, to, data, gas, nonce, ...fees }),
      { timeout: SIGN_TIMEOUT_MS, errorInstance: signerIsSilent },
    )
    return { raw, hash: keccak256(raw) }
  }
}
