import { BlockNotFoundError, type Client, type Hash } from 'viem'
import { getBlock } from 'viem/actions'
import type { FollowSettings } from './options.js'

type Sample = { number: number; time: number }

/** The newest block, and the margins behind it. Those are times, so their counts follow the rate at which blocks come. */
export type Head = Sample & {
  hash: Hash
  /** The newest block that is believed. It is below zero on a chain that has none yet. */
  confirmed: number
  /** A node behind a load balancer answers `[]` for blocks that it lacks. So a block is read again until it is this deep. */
  overlap: number
  blocksPerSecond: number
}

export type HeadReader = () => Promise<Head>

const CONFIRMATION = { seconds: 6, minBlocks: 3 }
const OVERLAP = { seconds: 16, minBlocks: 8 }
const FIRST_SAMPLE_BLOCKS = 32
/** Timestamps are whole seconds, so a shorter sample would be too coarse. */
const SAMPLE_SECONDS = 10
/** A devnet mines any number of blocks in an instant, and none while it is warped. */
const RATE = { min: 0.05, max: 20 }

function rateBetween(older: Sample, newer: Sample): number {
  const rate = (newer.number - older.number) / Math.max(1, newer.time - older.time)
  return Math.min(Math.max(rate, RATE.min), RATE.max)
}

function blocksIn({ seconds, minBlocks }: typeof OVERLAP, blocksPerSecond: number): number {
  return Math.max(minBlocks, Math.round(seconds * blocksPerSecond))
}

/** Each reading but the first is one call: the rate of blocks is measured from one reading to a later one. */
export function createHeadReader(
  client: Client,
  { confirmations }: Pick<FollowSettings, 'confirmations'>,
): HeadReader {
  let measured: { upTo: Sample; rate: number; rateBefore: number } | undefined

  async function read(blockNumber?: number): Promise<Sample & { hash: Hash }> {
    const { number, timestamp, hash } = await (blockNumber === undefined
      ? getBlock(client)
      : getBlock(client, { blockNumber: BigInt(blockNumber) }))
    return { number: Number(number), time: Number(timestamp), hash }
  }

  return async () => {
    const head = await read()
    if (!measured || head.time < measured.upTo.time - OVERLAP.seconds) {
      const rate = rateBetween(await read(Math.max(0, head.number - FIRST_SAMPLE_BLOCKS)), head)
      measured = { upTo: head, rate, rateBefore: rate }
    } else if (head.time - measured.upTo.time >= SAMPLE_SECONDS) {
      measured = { upTo: head, rate: rateBetween(measured.upTo, head), rateBefore: measured.rate }
    }

    const { rate, rateBefore } = measured
    return {
      ...head,
      confirmed: head.number - (confirmations ?? blocksIn(CONFIRMATION, rate)),
      // One gap between blocks must not narrow it.
      overlap: blocksIn(OVERLAP, Math.max(rate, rateBefore)),
      blocksPerSecond: rate,
    }
  }
}

/** Nothing if the node lacks that block. */
export async function hashAt(client: Client, number: number): Promise<Hash | undefined> {
  try {
    return (await getBlock(client, { blockNumber: BigInt(number) })).hash
  } catch (error) {
    if (error instanceof BlockNotFoundError) return undefined
    throw error
  }
}
