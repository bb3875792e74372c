import { serializePaymentInfo } from '@recourse/core'
import { and, eq, gt, inArray, like } from 'drizzle-orm'
import type { Hash } from 'viem'
import type { Db } from '../database/database.js'
import { addCheckpoint } from './checkpoints.js'
import type { DecodedEvent } from './decode.js'
import { type Checkpoint, cursors, events, payments } from './schema.js'

export type DatedEvent = DecodedEvent & { time: number }
export type Cursor = typeof cursors.$inferSelect
/** One chain's index. `wholeCursor` names the cursor that covers all of its history, and begins the name of each other. */
export type Index = { chainId: number; wholeCursor: string }

/** Well under PostgreSQL's limit on the parameters of one statement. */
const ROWS_PER_INSERT = 1000

export async function findCursor(db: Db, name: string): Promise<Cursor | undefined> {
  const [cursor] = await db.select().from(cursors).where(eq(cursors.name, name))
  return cursor
}

export async function readCursor(db: Db, name: string, start: number): Promise<Cursor> {
  const cursor = await findCursor(db, name)
  if (cursor) return cursor

  await db.insert(cursors).values({ name, position: start }).onConflictDoNothing()
  return readCursor(db, name, start)
}

export async function moveCursor(db: Db, name: string, position: number): Promise<void> {
  await db.update(cursors).set({ position }).where(eq(cursors.name, name))
}

/** Puts a cursor at one block. */
export async function saveCheckpoint(db: Db, name: string, checkpoint: Checkpoint): Promise<void> {
  const values = { position: checkpoint.number, checkpoints: [checkpoint] }
  await db
    .insert(cursors)
    .values({ name, ...values })
    .onConflictDoUpdate({ target: cursors.name, set: values })
}

/** Adds events, of which some may be there already, and moves the cursor in the same transaction. */
export function advance(
  db: Db,
  index: Index,
  cursor: Cursor,
  reached: Checkpoint,
  decodedEvents: DatedEvent[],
): Promise<void> {
  return ifUnmoved(db, index, cursor, async (tx) => {
    for (let start = 0; start < decodedEvents.length; start += ROWS_PER_INSERT)
      await insert(tx, index.chainId, decodedEvents.slice(start, start + ROWS_PER_INSERT))
    await tx
      .update(cursors)
      .set({ position: reached.number, checkpoints: addCheckpoint(cursor.checkpoints, reached) })
      .where(eq(cursors.name, cursor.name))
  })
}

/** Forgets all that came from blocks after `position`, and takes back every follower that had passed it. */
export function rewind(db: Db, index: Index, cursor: Cursor, position: number): Promise<void> {
  const { chainId, wholeCursor } = index

  return ifUnmoved(db, index, cursor, async (tx) => {
    await tx
      .delete(events)
      .where(and(eq(events.chainId, chainId), gt(events.blockNumber, position)))
    await tx
      .delete(payments)
      .where(and(eq(payments.chainId, chainId), gt(payments.blockNumber, position)))

    const past = await tx
      .select()
      .from(cursors)
      .where(and(like(cursors.name, `${wholeCursor}%`), gt(cursors.position, position)))
    for (const { name, checkpoints } of past) {
      await tx
        .update(cursors)
        .set({ position, checkpoints: checkpoints.filter(({ number }) => number <= position) })
        .where(eq(cursors.name, name))
    }
  })
}

/**
 * Several instances follow one chain, and whichever writes first wins. All lock the same row, whichever cursor they
 * move, which keeps event ids in commit order.
 */
function ifUnmoved(
  db: Db,
  { wholeCursor }: Index,
  seen: Cursor,
  write: (tx: Db) => Promise<void>,
): Promise<void> {
  return db.transaction(async (tx) => {
    const [whole] = await tx
      .select()
      .from(cursors)
      .where(eq(cursors.name, wholeCursor))
      .for('update')
    const current = seen.name === wholeCursor ? whole : await findCursor(tx, seen.name)
    if (
      current?.position === seen.position &&
      current.checkpoints[0]?.hash === seen.checkpoints[0]?.hash
    )
      await write(tx)
  })
}

async function insert(db: Db, chainId: number, decodedEvents: DatedEvent[]): Promise<void> {
  const opened = decodedEvents.flatMap(({ log, paymentHash, paymentInfo }) => {
    if (!paymentHash || !paymentInfo) return []
    const { operator, payer, receiver, token } = paymentInfo
    return {
      paymentHash,
      chainId,
      blockNumber: Number(log.blockNumber),
      operator,
      payer,
      receiver,
      token,
      paymentInfo: serializePaymentInfo(paymentInfo),
    }
  })
  if (opened.length > 0) await db.insert(payments).values(opened).onConflictDoNothing()

  const paymentOf = await resolvePayments(db, decodedEvents)
  const rows = decodedEvents.flatMap((decodedEvent) => {
    const { log, type, amount, requestKey, time } = decodedEvent
    const paymentHash = paymentOf(decodedEvent)
    if (!paymentHash) return []
    return {
      chainId,
      blockNumber: Number(log.blockNumber),
      logIndex: log.logIndex,
      transactionHash: log.transactionHash,
      paymentHash,
      type,
      time,
      amount,
      requestKey,
    }
  })
  if (rows.length > 0) await db.insert(events).values(rows).onConflictDoNothing()
}

/** The indexed payment that an event is about. The escrow also serves other operators, whose payments are left out. */
async function resolvePayments(
  db: Db,
  decodedEvents: DecodedEvent[],
): Promise<(decodedEvent: DecodedEvent) => Hash | undefined> {
  const named = decodedEvents.flatMap(({ paymentHash, paymentInfo }) =>
    paymentInfo ? [] : (paymentHash ?? []),
  )
  const keys = decodedEvents.flatMap(({ paymentHash, requestKey }) =>
    paymentHash ? [] : (requestKey ?? []),
  )
  const found =
    named.length > 0
      ? await db
          .select({ hash: payments.paymentHash })
          .from(payments)
          .where(inArray(payments.paymentHash, named))
      : []
  const requests =
    keys.length > 0
      ? await db
          .select({ requestKey: events.requestKey, paymentHash: events.paymentHash })
          .from(events)
          .where(inArray(events.requestKey, keys))
      : []

  const known = new Set(found.map(({ hash }) => hash))
  const byKey = new Map(
    [...requests, ...decodedEvents].flatMap(({ requestKey, paymentHash }) =>
      requestKey && paymentHash ? [[requestKey, paymentHash]] : [],
    ),
  )
  return ({ paymentHash, paymentInfo, requestKey }) => {
    if (paymentHash) return paymentInfo || known.has(paymentHash) ? paymentHash : undefined
    return requestKey && byKey.get(requestKey)
  }
}
