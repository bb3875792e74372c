import type { Voucher } from '@recourse/core'
import type { Db } from '@recourse/runtime/internal/database'
import { inSeconds } from '@recourse/runtime/internal/database'
import { and, asc, eq, inArray, isNull, lt, lte, notExists, or, sql } from 'drizzle-orm'
import type { Hash } from 'viem'
import { inScope, type Scope } from './sales.js'
import { charges, sales, tabs } from './schema.js'

/** What a tab is closed with. */
export type TabClaim = { claim: bigint; voucher: Voucher }

export type DueTab = Pick<typeof tabs.$inferSelect, 'id' | 'endsAt' | 'paymentInfo'>

/** The rows of one merchant's tabs. `TabAccounts` says what each method is for. */
export class TabStore {
  constructor(
    private readonly db: Db,
    private readonly scope: Scope,
    private readonly leaseSeconds: number,
  ) {}

  async open(id: Hash, { endsAt, now }: { endsAt: number; now: number }): Promise<void> {
    await this.db.execute(sql`
      with sold as (
        update ${sales} set state = 'served' where id = ${id} and state = 'funding'
        returning id, chain_id, operator, merchant, payment_info
      )
      insert into ${tabs} (id, chain_id, operator, merchant, payment_info, ends_at, open_until)
      select *, ${endsAt}::bigint, ${inSeconds(endsAt - now)} from sold`)
  }

  async find(id: Hash): Promise<string | undefined> {
    const [row] = await this.db
      .select({ paymentInfo: tabs.paymentInfo })
      .from(tabs)
      .where(and(eq(tabs.id, id), inScope(tabs, this.scope)))
    return row?.paymentInfo
  }

  async stop(ids: Hash[]): Promise<void> {
    if (ids.length === 0) return
    // One at a time, so that no lock is held while another is awaited.
    const open = await this.db
      .select({ id: tabs.id })
      .from(tabs)
      .where(and(inArray(tabs.id, ids), tabs.isOpen))
    for (const { id } of open)
      await this.db.update(tabs).set({ isOpen: false }).where(eq(tabs.id, id))
  }

  /** Only the first call keeps keepers away, or a payer could for ever. */
  async stopToClose(id: Hash): Promise<void> {
    await this.db.execute(sql`
      with stopped as (update ${tabs} set is_open = false where id = ${id} and is_open returning id)
      update ${sales} set lease_until = ${inSeconds(this.leaseSeconds)} where id in (select id from stopped)`)
  }

  findDue(chainTime: number, idleSeconds: number): Promise<DueTab[]> {
    const isDue = or(
      eq(tabs.isOpen, false),
      lte(tabs.endsAt, chainTime),
      lt(tabs.openUntil, sql`now()`),
      lt(tabs.usedAt, inSeconds(-idleSeconds)),
    )
    return this.db
      .select({ id: tabs.id, endsAt: tabs.endsAt, paymentInfo: tabs.paymentInfo })
      .from(tabs)
      .where(and(inScope(tabs, this.scope), isNull(tabs.claim), isDue))
      .orderBy(asc(tabs.endsAt))
      .limit(1000)
  }

  /** Fixes the claim of a stopped tab, and makes its sale due, unless one of its requests still runs. */
  async fixClaim(id: Hash): Promise<void> {
    const running = this.db
      .select({ one: sql`1` })
      .from(charges)
      .where(and(eq(charges.tab, id), isNull(charges.charged)))
    await this.db.execute(sql`
      with fixed as (
        update ${tabs} set claim = priced - credited
        where id = ${id} and not is_open and claim is null and ${notExists(running)} returning id
      )
      update ${sales} set due_at = 0 where id in (select id from fixed)`)
  }

  async claims(ids: Hash[]): Promise<Map<Hash, TabClaim>> {
    const { id, claim, total, sequence, signature } = tabs
    const rows = await this.db
      .select({ id, claim, total, sequence, signature })
      .from(tabs)
      .where(inArray(tabs.id, ids))
    return new Map(
      rows.flatMap(({ id, claim, ...voucher }) =>
        claim === null
          ? []
          : [[id, { claim, voucher: { ...voucher, sequence: BigInt(voucher.sequence) } }]],
      ),
    )
  }
}
