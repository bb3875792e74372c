import { type Db, inSeconds } from '@recourse/runtime/internal/database'
import { and, count, eq, gt, sql } from 'drizzle-orm'
import type { Address, Hash } from 'viem'
import { buyers, unearnedSales } from './schema.js'

/** What the last hour's unearned sales come to. */
export type UnearnedCounts = {
  total: number
  /** The payers who have reached their limit, each with whether their latest was in the last minute. */
  atLimit: Map<Address, { isRecent: boolean }>
}

export const unearnedMigration = {
  name: 'count the sales that earn nothing',
  statements: [
    `create table recourse.unearned_sales (id text primary key, chain_id bigint not null, merchant text not null,
      payer text not null, created_at timestamptz not null default now())`,
    'create index unearned_sales_by_time on recourse.unearned_sales (created_at)',
    `create table recourse.buyers (chain_id bigint not null, merchant text not null, payer text not null,
      bought_at timestamptz not null default now(), primary key (chain_id, merchant, payer))`,
    'create index buyers_by_time on recourse.buyers (bought_at)',
  ],
}

/** Which of one merchant's sales have cost gas and earned nothing, and which payers have bought something. */
export class UnearnedStore {
  constructor(
    private readonly db: Db,
    private readonly scope: { chainId: number; merchant: Address },
  ) {}

  async add(id: Hash, payer: Address): Promise<void> {
    await this.db
      .insert(unearnedSales)
      .values({ id, payer, ...this.scope })
      .onConflictDoNothing()
  }

  /** With `tab`, that tab has now earned something. */
  async noteBuyer(payer: Address, tab: Hash | undefined): Promise<void> {
    if (tab) await this.db.delete(unearnedSales).where(eq(unearnedSales.id, tab))
    await this.db
      .insert(buyers)
      .values({ payer, ...this.scope })
      .onConflictDoUpdate({
        target: [buyers.chainId, buyers.merchant, buyers.payer],
        set: { boughtAt: sql`now()` },
      })
  }

  async hasBought(payer: Address): Promise<boolean> {
    const { chainId, merchant } = this.scope
    const where = and(
      eq(buyers.chainId, chainId),
      eq(buyers.merchant, merchant),
      eq(buyers.payer, payer),
    )
    return (await this.db.$count(buyers, where)) > 0
  }

  async count(perPayer: number): Promise<UnearnedCounts> {
    const { chainId, merchant, payer, createdAt } = unearnedSales
    const rows = await this.db
      .select({
        payer: sql<Address | null>`${payer}`,
        count: count(),
        isRecent: sql<boolean>`max(${createdAt}) > ${inSeconds(-60)}`,
      })
      .from(unearnedSales)
      .where(
        and(
          eq(chainId, this.scope.chainId),
          eq(merchant, this.scope.merchant),
          gt(createdAt, inSeconds(-3600)),
        ),
      )
      // The row with no payer is the total.
      .groupBy(sql`rollup (${payer})`)
      .having(sql`${payer} is null or count(*) >= ${perPayer}`)
    return {
      total: rows.find(({ payer }) => payer === null)?.count ?? 0,
      atLimit: new Map(
        rows.flatMap(({ payer, isRecent }) => (payer ? [[payer, { isRecent }]] : [])),
      ),
    }
  }
}
