import { type Deployment, isContractError } from '@recourse/core'
import { type MinedLog, scanLogs } from '@recourse/core/internal/chain'
import { parseInput } from '@recourse/core/internal/input'
import { createTermsCache } from '@recourse/core/internal/payment'
import { type Address, BlockNotFoundError, type Client, type Hash } from 'viem'
import { getBlock, getBlockNumber } from 'viem/actions'
import { anvil } from 'viem/chains'
import * as z from 'zod'
import { type Loop, startLoop } from '../loop.js'
import type { Runtime } from '../runtime.js'
import {
  type DecodedEvent,
  decodeEscrowEvents,
  decodeOperatorEvents,
  operatorTopics,
} from './decode.js'
import { indexedOperators } from './event-queries.js'
import { advance, type Cursor, type DatedEvent, readCursor, rewind } from './writer.js'

const optionsSchema = z.object({
  /** How many blocks must follow one before it is believed. Default: 0 on the devnet, and 3 elsewhere. */
  confirmations: z.int().min(0).max(10_000).optional(),
  /** The time between looks at the chain. Default: 2. */
  intervalSeconds: z.number().min(0.02).max(3600).default(2),
})

export type FollowOptions = z.input<typeof optionsSchema>

/** A node behind a load balancer answers `[]` for blocks that it lacks. So a block is read again until it is this deep. */
export const OVERLAP_BLOCKS = 8
/** Bounds the memory that one pass takes. It is halved while passes are full, since blocks vary in how much they hold. */
const MAX_BLOCKS_PER_PASS = 10_000
const FULL_PASS_LOGS = 5000
const ADDRESSES_PER_QUERY = 100

export function resolveFollowOptions(
  { chainId }: Deployment,
  options: FollowOptions,
): { confirmations: number; intervalSeconds: number } {
  const { confirmations = chainId === anvil.id ? 0 : 3, intervalSeconds } = parseInput(
    optionsSchema,
    options,
    'options',
  )
  return { confirmations, intervalSeconds }
}

/** Keeps the index of payments and disputes up to date. Any number of followers may share a database. */
export function startFollower(
  { db, logger }: Runtime,
  client: Client,
  deployment: Deployment,
  options: FollowOptions = {},
): Loop {
  const { chainId, escrow } = deployment
  const { confirmations, intervalSeconds } = resolveFollowOptions(deployment, options)
  const firstBlock = Number(deployment.startBlock)
  const termsOf = createTermsCache(client, deployment)
  let span = MAX_BLOCKS_PER_PASS

  async function hashAt(number: number): Promise<Hash | undefined> {
    try {
      return (await getBlock(client, { blockNumber: BigInt(number) })).hash
    } catch (error) {
      if (error instanceof BlockNotFoundError) return undefined
      throw error
    }
  }

  async function logsOf(
    address: Address | Address[],
    topics: Hash[][],
    from: number,
    to: number,
  ): Promise<MinedLog[]> {
    const all: MinedLog[][] = []
    const range = { fromBlock: BigInt(from), toBlock: BigInt(to) }
    for await (const { logs } of scanLogs(client, { address, topics }, range, 'oldestFirst'))
      all.push(logs)
    return all.flat()
  }

  async function isGenuine(operator: Address): Promise<boolean> {
    try {
      return Boolean(await termsOf(operator))
    } catch (error) {
      if (isContractError(error, 'NotGenuine')) return false
      throw error
    }
  }

  async function factsIn(from: number, to: number): Promise<DecodedEvent[]> {
    const onEscrow = decodeEscrowEvents(await logsOf(escrow, [], from, to))
    const operators = new Set(await indexedOperators(db, chainId))
    for (const operator of new Set(
      onEscrow.flatMap(({ paymentInfo }) => paymentInfo?.operator ?? []),
    )) {
      if (operators.has(operator) || (await isGenuine(operator))) operators.add(operator)
    }

    let decodedEvents = onEscrow.filter(
      ({ paymentInfo }) => !paymentInfo || operators.has(paymentInfo.operator),
    )
    for (const addresses = [...operators]; addresses.length > 0; ) {
      decodedEvents = decodedEvents.concat(
        decodeOperatorEvents(
          await logsOf(addresses.splice(0, ADDRESSES_PER_QUERY), [operatorTopics], from, to),
        ),
      )
    }
    return decodedEvents.sort(
      (a, b) => Number(a.log.blockNumber - b.log.blockNumber) || a.log.logIndex - b.log.logIndex,
    )
  }

  /** Most nodes put the time in the log. */
  async function dated(decodedEvents: DecodedEvent[]): Promise<DatedEvent[]> {
    const times = new Map<bigint, bigint>()
    for (const { blockNumber, blockTimestamp } of decodedEvents.map(({ log }) => log)) {
      if (!times.has(blockNumber))
        times.set(
          blockNumber,
          blockTimestamp || (await getBlock(client, { blockNumber })).timestamp,
        )
    }
    return decodedEvents.map((decodedEvent) => ({
      ...decodedEvent,
      time: Number(times.get(decodedEvent.log.blockNumber)),
    }))
  }

  async function undoFork(cursor: Cursor): Promise<void> {
    let position = firstBlock - 1
    for (const { number, hash } of cursor.checkpoints) {
      if ((await hashAt(number)) !== hash) continue
      position = number
      break
    }
    logger.warn(
      { from: cursor.position, to: position },
      'The chain was reorganised, so the index goes back',
    )
    await rewind(db, chainId, cursor, position)
  }

  /** Returns true if there is more to do at once. */
  async function pass(): Promise<boolean> {
    const cursor = await readCursor(
      db,
      `follower ${chainId} ${deployment.operatorFactory}`,
      firstBlock - 1,
    )
    const confirmed = Number(await getBlockNumber(client, { cacheTime: 0 })) - confirmations
    const to = Math.min(confirmed, cursor.position + span)
    if (to < Math.max(cursor.position, firstBlock)) return false

    // In this order, a reorganisation at any moment shows: in the old checkpoint now, or in the new one next time.
    const hash = await hashAt(to)
    const [last] = cursor.checkpoints
    const lastHash = last && (await hashAt(last.number))
    if (!hash || (last && !lastHash)) return false
    if (last && lastHash !== last.hash) {
      await undoFork(cursor)
      return true
    }

    const decodedEvents = await factsIn(
      Math.max(firstBlock, cursor.position + 1 - OVERLAP_BLOCKS),
      to,
    )
    await advance(db, chainId, cursor, { number: to, hash }, await dated(decodedEvents))
    span =
      decodedEvents.length > FULL_PASS_LOGS
        ? Math.ceil(span / 2)
        : Math.min(2 * span, MAX_BLOCKS_PER_PASS)
    return to < confirmed
  }

  return startLoop('chain follower', intervalSeconds * 1000, logger, pass)
}
