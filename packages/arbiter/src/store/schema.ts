import { column, recourse } from '@recourse/runtime/internal/database'
import { sql } from 'drizzle-orm'
import { bigserial, index, integer, text } from 'drizzle-orm/pg-core'

const isClosedCase = sql`kind = 'case' and stage = 'closed'`

/** What an arbiter has to see to: a refund request, which is a case, or a delivery payment. */
export const arbiterTasks = recourse.table(
  'matters',
  {
    /** The request's key, or the payment's hash. */
    id: column.hash('id').primaryKey(),
    kind: text('kind').$type<'case' | 'delivery'>().notNull(),
    chainId: column.chainId(),
    arbiter: column.address('arbiter').notNull(),
    paymentHash: column.hash('payment_hash').notNull(),
    paymentInfo: text('payment_info').notNull(),
    payer: column.address('payer').notNull(),
    receiver: column.address('receiver').notNull(),
    stage: text('stage').notNull(),
    deadline: column.whole('deadline').notNull(),
    /** JSON, which the arbiter package defines. */
    data: text('data').notNull(),
    version: integer('version').notNull().default(0),
    /** Its timer, in the chain's time. Null when there is nothing to do. */
    dueAt: column.whole('due_at').default(0),
    /** Counts the times that it was made due, so that a worker does not put off what has happened meanwhile. */
    wakes: integer('wakes').notNull().default(0),
    leaseUntil: column.instant('lease_until'),
  },
  (table) => [
    index('matters_due')
      .on(table.chainId, table.arbiter, table.dueAt)
      .where(sql`due_at is not null`),
    index('matters_by_payment').on(table.paymentHash),
    index('matters_open')
      .on(table.chainId, table.arbiter, table.deadline, table.id)
      .where(sql`kind = 'case' and stage <> 'closed'`),
    index('matters_closed')
      .on(table.chainId, table.arbiter, table.deadline.desc(), table.id)
      .where(isClosedCase),
    // With the plain deadline, the planner may walk `matters_closed` through everyone's cases.
    index('matters_closed_by_payer')
      .on(table.chainId, table.arbiter, table.payer, sql`(-deadline)`, table.id)
      .where(isClosedCase),
    index('matters_closed_by_receiver')
      .on(table.chainId, table.arbiter, table.receiver, sql`(-deadline)`, table.id)
      .where(isClosedCase),
  ],
)

/** All that was said and decided in a task. A trigger refuses to change or delete a row. */
export const audit = recourse.table(
  'audit',
  {
    id: bigserial('id', { mode: 'number' }).primaryKey(),
    taskId: column.hash('matter_id').notNull(),
    /** JSON: a `CaseEntry`. */
    entry: text('entry').notNull(),
    writtenAt: column.instant('written_at').notNull().defaultNow(),
  },
  (table) => [index('audit_by_matter').on(table.taskId)],
)

/** Evidence and judged responses, by IPFS content id. */
export const contents = recourse.table(
  'contents',
  {
    cid: text('cid').primaryKey(),
    bytes: column.bytes('bytes').notNull(),
    keepUntil: column.whole('keep_until').notNull(),
  },
  (table) => [index('contents_by_expiry').on(table.keepUntil)],
)
