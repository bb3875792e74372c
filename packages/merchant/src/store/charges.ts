import type { Voucher } from '@recourse/core'
import type { Database } from '@recourse/runtime/internal/database'
import { inSeconds } from '@recourse/runtime/internal/database'
import { createBatcher } from '@recourse/runtime/internal/service'
import { and, eq, isNull, sql } from 'drizzle-orm'
import type { Hash } from 'viem'
import * as z from 'zod'
import { charges, type StoredHead, tabs } from './schema.js'

export type ChargeKey = { tab: Hash; sequence: bigint }

export type ChargeOutcome = {
  price: bigint
  charged: bigint
  /** The response, if it is kept for a retry. */
  kept: { head: StoredHead; body: Uint8Array } | undefined
  keepSeconds: number
}

export type ChargeRecord = Pick<
  typeof charges.$inferSelect,
  'requestDigest' | 'charged' | 'head' | 'body'
> & { credited: bigint }

const bookingsSchema = z.array(
  z.object({
    /** `seen`: the voucher has been used. `low`: no voucher covers the price. `over`: the request had been ended. */
    result: z.enum(['booked', 'seen', 'closed', 'low', 'over']),
    /** The tab's, with this booking, if that has touched the tab. */
    credited: z.string().transform(BigInt).nullable(),
  }),
)
export type Booking = z.output<typeof bookingsSchema>[number]

/** One argument of `book_charges`. */
type BookingRequest = { tab: Hash; sequence: number } & (
  | { kind: 'begin'; digest: Hash; price: string; total: string; signature: string }
  | {
      kind: 'full' | 'part'
      charged: string
      head: StoredHead | undefined
      body: string | undefined
      keep: number
    }
  | { kind: 'lapse' | 'abandon'; charged: '0' }
)

const BATCH_SIZE = 128
/** A larger body is written alone, so that a batch stays small. */
const MAX_BATCHED_BODY_BYTES = 64 * 1024

/**
 * The requests that were bought on tabs. Each is booked twice, before its handler runs and before its response leaves,
 * and concurrent bookings of both kinds share one statement and so one commit.
 */
export class ChargeStore {
  readonly #run: ReturnType<Database['prepare']>

  constructor(
    private readonly database: Pick<Database, 'db' | 'prepare'>,
    private readonly leaseSeconds: number,
  ) {
    this.#run = database.prepare(
      'select result, credited from recourse.book_charges($1::json, $2::float8)',
    )
  }

  readonly #book = createBatcher<BookingRequest, Booking>(BATCH_SIZE, (entries) =>
    this.#write(entries),
  )
  readonly #bookAlone = createBatcher<BookingRequest, Booking>(1, (entries) => this.#write(entries))

  begin(tab: Hash, voucher: Voucher, price: bigint, digest: Hash): Promise<Booking> {
    return this.#book({
      kind: 'begin',
      tab,
      sequence: Number(voucher.sequence),
      digest,
      price: `${price}`,
      total: `${voucher.total}`,
      signature: voucher.signature,
    })
  }

  end({ tab, sequence }: ChargeKey, outcome: ChargeOutcome): Promise<Booking> {
    const { price, charged, kept, keepSeconds: keep } = outcome
    const body = kept?.body
    const entry: BookingRequest = {
      kind: charged === price ? 'full' : 'part',
      tab,
      sequence: Number(sequence),
      charged: `${charged}`,
      head: kept?.head,
      body: body ? Buffer.from(body).toString('base64') : undefined,
      keep,
    }
    return body && body.length > MAX_BATCHED_BODY_BYTES ? this.#bookAlone(entry) : this.#book(entry)
  }

  lapse({ tab, sequence }: ChargeKey): Promise<Booking> {
    return this.#book({ kind: 'lapse', tab, sequence: Number(sequence), charged: '0' })
  }

  /** Lapses all of a tab's requests. With `abandon`, also those that still run. */
  async lapseAll(tab: Hash, kind: 'lapse' | 'abandon'): Promise<void> {
    const running = await this.database.db
      .select({ sequence: charges.sequence })
      .from(charges)
      .where(and(eq(charges.tab, tab), isNull(charges.charged)))
    await Promise.all(
      running.map(({ sequence }) => this.#book({ kind, tab, sequence, charged: '0' })),
    )
  }

  /** A row that is locked is being ended, and waiting for it could deadlock. */
  async renew(keys: ChargeKey[]): Promise<void> {
    const { db } = this.database
    const pairs = keys.map(({ tab, sequence }) => sql`(${tab}, ${Number(sequence)}::bigint)`)
    const key = sql`(${charges.tab}, ${charges.sequence})`
    const free = db
      .select({ tab: charges.tab, sequence: charges.sequence })
      .from(charges)
      .where(sql`${key} in (values ${sql.join(pairs, sql`, `)})`)
      .for('update', { skipLocked: true })
    await db
      .update(charges)
      .set({ leaseUntil: inSeconds(this.leaseSeconds) })
      .where(sql`${key} in ${free}`)
  }

  async find({ tab, sequence }: ChargeKey): Promise<ChargeRecord | undefined> {
    const { requestDigest, charged, head, body, bodyExpiresAt } = charges
    const fresh = sql<boolean>`${bodyExpiresAt} > now()`
    const [row] = await this.database.db
      .select({ requestDigest, charged, head, body, fresh, credited: tabs.credited })
      .from(charges)
      .innerJoin(tabs, eq(tabs.id, charges.tab))
      .where(and(eq(charges.tab, tab), eq(charges.sequence, Number(sequence))))
    return row && { ...row, body: row.fresh ? row.body : null }
  }

  async #write(entries: BookingRequest[]): Promise<Booking[]> {
    const sorted = entries.toSorted(inLockOrder)
    const bookings = bookingsSchema.parse(
      await this.#run(JSON.stringify(sorted), `${this.leaseSeconds}`),
    )
    return entries.flatMap((entry) => bookings[sorted.indexOf(entry)] ?? [])
  }
}

/** Instances take their row locks in one order: tab by tab, and the tab's own before those of its charges. */
function inLockOrder(a: BookingRequest, b: BookingRequest): number {
  if (a.tab !== b.tab) return a.tab < b.tab ? -1 : 1
  return Number(a.kind === 'full') - Number(b.kind === 'full') || a.sequence - b.sequence
}
