import { describeError } from '@recourse/core/internal/format'
import type { Reveal } from '@recourse/core/internal/work'
import { getEscrow, getVote } from '@recourse/core/work'
import { assignmentOf } from './admit.js'
import type { OracleContext } from './context.js'
import { judge } from './judge.js'
import { scanReveals } from './reveals.js'

/** The reveals up to a block on which this oracle has voted by now. */
export async function findVoted(
  context: OracleContext,
  toBlock: bigint,
): Promise<{ reveal: Reveal; voted: 'pass' | 'fail' }[]> {
  const { publicClient, deployment, oracle } = context
  const found = []
  for await (const reveals of scanReveals(context, deployment.startBlock, toBlock)) {
    for (const reveal of reveals) {
      const cast = await getVote(publicClient, { ...reveal, deployment, oracle })
      if (cast) found.push({ reveal, voted: cast.verdict })
    }
  }
  return found
}

/** Judges a fulfillment again, and reports that beside the vote. It sends nothing: a vote is final. */
export async function rerun(
  context: OracleContext,
  reveal: Reveal,
  voted: 'pass' | 'fail',
): Promise<void> {
  const { publicClient, deployment, oracle, signal } = context
  const { escrowUid, fulfillmentUid, solver } = reveal
  const subject = { escrowUid, fulfillmentUid, solver, voted }
  try {
    const escrow = await getEscrow(publicClient, { deployment, escrowUid })
    const assignment = assignmentOf(escrow, oracle)
    if (!assignment || 'refusal' in assignment) return

    const { verdict, reason } = await judge(context, escrow, assignment, reveal)
    signal.throwIfAborted()
    context.report({ ...subject, verdict, reason })
  } catch (error) {
    signal.throwIfAborted()
    context.report({ ...subject, verdict: 'inconclusive', reason: describeError(error) })
  }
}
