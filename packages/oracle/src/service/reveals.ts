import { scanLogs } from '@recourse/core/internal/chain'
import { type Reveal, revealedFilter, revealOfLog } from '@recourse/core/internal/work'
import { type Checkpoint, OVERLAP_BLOCKS } from '@recourse/runtime/internal/chain'
import { BlockNotFoundError } from 'viem'
import { getBlock, getBlockNumber } from 'viem/actions'
import type { OracleContext } from './context.js'

/** Bounds the work that a restart repeats. */
const MAX_BLOCKS_PER_PASS = 100_000n

export async function confirmedHead({
  publicClient,
  confirmations,
}: OracleContext): Promise<bigint> {
  const head = (await getBlockNumber(publicClient, { cacheTime: 0 })) - BigInt(confirmations)
  return head > 0n ? head : 0n
}

export async function* scanReveals(
  { publicClient, contracts, signal }: OracleContext,
  fromBlock: bigint,
  toBlock: bigint,
): AsyncGenerator<Reveal[]> {
  const range = { fromBlock, toBlock }
  for await (const { logs } of scanLogs(
    publicClient,
    revealedFilter(contracts),
    range,
    'oldestFirst',
  )) {
    signal.throwIfAborted()
    yield logs.map(revealOfLog)
  }
}

/**
 * Returns a pass that adds new reveals to the oracle's work, and says whether more blocks are waiting. With `fromBlock`
 * it ignores the past, and so leaves the stored cursor for a later run that does not.
 */
export function createDiscovery(
  context: OracleContext,
  fromBlock?: bigint,
): () => Promise<boolean> {
  const { publicClient, reviews, deployment } = context
  const first = fromBlock ?? deployment.startBlock
  let own: Checkpoint | undefined

  async function isCanonical({ number, hash }: Checkpoint): Promise<boolean> {
    try {
      return (await getBlock(publicClient, { blockNumber: BigInt(number) })).hash === hash
    } catch (error) {
      if (!(error instanceof BlockNotFoundError)) throw error
      // A node that lags by a little has not lost the block. A devnet that was reset has.
      if (BigInt(number) - (await confirmedHead(context)) <= OVERLAP_BLOCKS) throw error
      return false
    }
  }

  return async () => {
    const head = await confirmedHead(context)
    const checkpoint = fromBlock === undefined ? await reviews.readCheckpoint() : own
    let start = first
    if (checkpoint && (await isCanonical(checkpoint))) {
      if (BigInt(checkpoint.number) >= head) return false
      const resumed = BigInt(checkpoint.number + 1 - OVERLAP_BLOCKS)
      if (resumed > start) start = resumed
    } else if (checkpoint && fromBlock === undefined) await reviews.forgetUnjudged()
    if (start > head) return false

    const end = head - start > MAX_BLOCKS_PER_PASS ? start + MAX_BLOCKS_PER_PASS : head
    // Read first, so that a reorganisation during the scan shows in the next pass.
    const { hash } = await getBlock(publicClient, { blockNumber: end })
    for await (const reveals of scanReveals(context, start, end)) await reviews.add(reveals)

    own = { number: Number(end), hash }
    if (fromBlock === undefined) await reviews.writeCheckpoint(own)
    return end < head
  }
}
