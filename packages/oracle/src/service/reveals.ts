import { RecourseError } from '@recourse/core'
import { scanLogs } from '@recourse/core/internal/chain'
import { type Reveal, revealedFilter, revealOfLog } from '@recourse/core/internal/work'
import {
  type Checkpoint,
  type Head,
  hashAt,
  type Progress,
  Span,
} from '@recourse/runtime/internal/chain'
import type { OracleContext } from './context.js'

export async function confirmedHead({ readHead }: OracleContext): Promise<bigint> {
  return BigInt(Math.max(0, (await readHead()).confirmed))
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
  progress: Progress,
  fromBlock?: bigint,
): () => Promise<boolean> {
  const { publicClient, reviews, deployment, readHead } = context
  const first = Number(fromBlock ?? deployment.startBlock)
  const span = new Span()
  let own: Checkpoint | undefined

  async function isCanonical({ number, hash }: Checkpoint, head: Head): Promise<boolean> {
    const found = await hashAt(publicClient, number)
    // A node that lags by a little has not lost the block. A devnet that was reset has.
    if (!found && number - head.confirmed <= head.overlap) throw lagging(number)
    return found === hash
  }

  return async () => {
    const head = await readHead()
    const checkpoint = fromBlock === undefined ? await reviews.readCheckpoint() : own
    let position = first - 1
    if (checkpoint && (await isCanonical(checkpoint, head)))
      position = Math.max(position, checkpoint.number)
    else if (checkpoint && fromBlock === undefined) await reviews.forgetUnjudged()

    const to = Math.min(head.confirmed, position + span.blocks)
    if (to > position) {
      // Read first, so that a reorganisation during the scan shows in the next pass.
      const hash = to === head.number ? head.hash : await hashAt(publicClient, to)
      if (!hash) throw lagging(to)

      const startedAt = Date.now()
      const from = Math.max(first, position + 1 - head.overlap)
      for await (const reveals of scanReveals(context, BigInt(from), BigInt(to)))
        await reviews.add(reveals)
      span.adjust(0, startedAt)

      own = { number: to, hash }
      if (fromBlock === undefined) await reviews.writeCheckpoint(own)
    }
    progress.reached(first, to, head)
    return to < head.confirmed
  }
}

function lagging(block: number): RecourseError {
  return new RecourseError(`The RPC does not have block ${block} yet.`)
}
