import type { Deployment } from '@recourse/core'
import type { Address, Client } from 'viem'
import { type Loop, startLoop } from '../loop.js'
import type { Runtime } from '../runtime.js'
import { createHeadReader, type Head, hashAt } from './head.js'
import { createStartSearch } from './operator-start.js'
import type { FollowSettings } from './options.js'
import { Pace, Span } from './pace.js'
import { Progress } from './progress.js'
import { createEventReader } from './read-events.js'
import { advance, type Cursor, readCursor, rewind } from './writer.js'

export type Follower = Loop & { progress: Progress; pace: Pace }

/** What a follower is told by the server that runs it. */
export type FollowerNeeds = {
  /** Whether anything is open, so that an event may come at any moment. It must not call the RPC. */
  isBusy(): Promise<boolean>
  /** The only operators whose history the server needs. Default: all. */
  operators?: (() => Address[]) | undefined
}

/**
 * Keeps the index of payments and disputes up to date. Any number of followers may share a database. One that skips the
 * blocks before its operators has a cursor of its own, so that one that needs them all still reads them.
 */
export function startFollower(
  { db, logger }: Runtime,
  client: Client,
  deployment: Deployment,
  settings: FollowSettings,
  { isBusy, operators }: FollowerNeeds,
): Follower {
  const { chainId } = deployment
  const index = { chainId, wholeCursor: `follower ${chainId} ${deployment.operatorFactory}` }
  const readHead = createHeadReader(client, settings)
  const readEvents = createEventReader(db, client, deployment)
  const startSearch = createStartSearch(db, client, deployment)
  const progress = new Progress(settings, logger)
  const span = new Span()

  /** The cursor to move, and the first block that it covers. */
  async function choose(
    head: Head,
    signal: AbortSignal,
  ): Promise<{ cursor: Cursor; first: number } | 'searching' | undefined> {
    const first = Number(deployment.startBlock)
    const whole = { cursor: await readCursor(db, index.wholeCursor, first - 1), first }
    const { position } = whole.cursor
    if (!operators || position >= head.confirmed) return whole

    const unread = { from: Math.max(first, position + 1), to: head.number }
    const start = await startSearch.find(operators(), unread, signal)
    if (!start) return undefined
    if (!start.isFound) {
      progress.searching(start.block, head)
      return 'searching'
    }
    const cursor = await readCursor(db, `${index.wholeCursor} from ${start.block}`, start.block - 1)
    return Math.max(cursor.position, start.block - 1) > position
      ? { cursor, first: start.block }
      : whole
  }

  async function undoFork(cursor: Cursor, first: number): Promise<void> {
    let position = first - 1
    for (const { number, hash } of cursor.checkpoints) {
      if ((await hashAt(client, number)) !== hash) continue
      position = number
      break
    }
    logger.warn(
      { from: cursor.position, to: position },
      'The chain was reorganised, so the index goes back',
    )
    await rewind(db, index, cursor, position)
    startSearch.forget()
  }

  /** Returns true if there is more to do at once. */
  async function pass(signal: AbortSignal): Promise<boolean> {
    const head = await readHead()
    const chosen = await choose(head, signal)
    if (typeof chosen !== 'object') return chosen === 'searching'

    const { cursor, first } = chosen
    const position = Math.max(cursor.position, first - 1)
    const to = Math.min(head.confirmed, position + span.blocks)
    const isAhead = to < Math.max(position, first)
    if (isAhead || to < head.confirmed) progress.reached(first, position, head)
    if (isAhead) return false

    // In this order, a reorganisation at any moment shows: in the old checkpoint now, or in the new one next time.
    const hash = to === head.number ? head.hash : await hashAt(client, to)
    const [last] = cursor.checkpoints
    const lastHash = last && (await hashAt(client, last.number))
    if (!hash || (last && !lastHash)) return false
    if (last && lastHash !== last.hash) {
      await undoFork(cursor, first)
      return true
    }

    const startedAt = Date.now()
    const from = Math.max(first, position + 1 - head.overlap)
    const events = await readEvents({ from, to }, signal).catch((error: unknown) => {
      span.reset()
      throw error
    })
    await advance(db, index, cursor, { number: to, hash }, events)
    span.adjust(events.length, startedAt)
    progress.reached(first, to, head)
    return to < head.confirmed
  }

  const intervalMs = settings.intervalSeconds * 1000
  const pace = new Pace(settings, isBusy)
  return { ...startLoop('chain follower', intervalMs, logger, pace.apply(pass)), progress, pace }
}
