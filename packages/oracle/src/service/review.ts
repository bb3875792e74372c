import { getChainTime } from '@recourse/core/internal/chain'
import { describeError } from '@recourse/core/internal/format'
import { type Escrow, getEscrow, getVote, vote } from '@recourse/core/work'
import { sha256 } from 'viem'
import { InconclusiveError } from '../errors.js'
import type { ReviewRecord, StoredVerdict } from '../store/reviews.js'
import { assignmentOf, findDeclineReason } from './admit.js'
import type { Review } from './config.js'
import type { OracleContext } from './context.js'
import { type Judgement, judge } from './judge.js'

const MAX_RETRY_SECONDS = 3600
/** An entry that stalls gets no verdict, and so loses no bond. It must cost little until the others have had a try. */
const FIRST_FETCH_SECONDS = 20

type ReviewOutcome = Pick<Review, 'verdict' | 'reason' | 'logHash'>

/** Sees one leased fulfillment through to a vote, or puts it back for another try. */
export async function review(context: OracleContext, record: ReviewRecord): Promise<void> {
  const { publicClient, deployment, reviews, signal } = context
  const { escrowUid, fulfillmentUid, solver, attempts } = record
  const report = (outcome: ReviewOutcome) =>
    context.report({ escrowUid, fulfillmentUid, solver, ...outcome })
  let escrow: Escrow | undefined

  try {
    escrow = await getEscrow(publicClient, { deployment, escrowUid })
    const outcome = await judgeAndVote(context, escrow, record)
    await reviews.putBack(record)
    if (outcome) report(outcome)
  } catch (error) {
    if (signal.aborted) return reviews.putBack(record, 0)

    // However long it has waited, it gets several more tries before the verdict window ends.
    const now = await getChainTime(publicClient).catch(() => 0)
    const share = escrow ? (escrow.verdictDeadline - now) / 8 : MAX_RETRY_SECONDS
    const backoff = Math.min(context.retrySeconds * 2 ** attempts, MAX_RETRY_SECONDS, share)
    await reviews.putBack(record, Math.max(backoff, context.retrySeconds))
    report({ verdict: 'inconclusive', reason: describeError(error) })
  }
}

/** Returns nothing if the escrow does not name this oracle, or if the fulfillment has been reported before. */
async function judgeAndVote(
  context: OracleContext,
  escrow: Escrow,
  record: ReviewRecord,
): Promise<ReviewOutcome | undefined> {
  const { publicClient, deployment, oracle, reviews, sender } = context
  const { escrowUid, fulfillmentUid } = record
  const uids = { deployment, escrowUid, fulfillmentUid }
  const assignment = assignmentOf(escrow, oracle)
  if (!assignment) return undefined
  if ('refusal' in assignment) return { verdict: 'skipped', reason: assignment.refusal }

  // Tags are shared by every key on the database, and another oracle's stuck vote must not hold up this one's.
  const tags = [`vote:${oracle}:${fulfillmentUid}`]
  for (const sent of await sender.tagged(tags, 'pending')) await sender.wait(sent)
  const cast = await getVote(publicClient, { ...uids, oracle })
  if (cast) return record.reason ? { ...cast, reason: record.reason } : undefined
  if ((await getChainTime(publicClient)) >= escrow.verdictDeadline)
    return { verdict: 'skipped', reason: 'Its verdict window has ended.' }

  let decided = record
  if (!record.verdict) {
    const declineReason = await findDeclineReason(context, escrow)
    if (declineReason) throw new InconclusiveError(declineReason)
    const fetchBudgetSeconds = context.follows
      ? FIRST_FETCH_SECONDS * 2 ** record.attempts
      : undefined
    const judgement = await judge(context, escrow, assignment, record, fetchBudgetSeconds)
    // A run that was cut short shows nothing.
    context.signal.throwIfAborted()
    decided = await reviews.decide(record, toStoredVerdict(record, judgement))
  }

  const { verdict, reason, logHash } = decided
  if (!verdict || !logHash) throw new InconclusiveError('The verdict was not stored.')
  await vote(sender.clientFor(tags), { ...uids, verdict, logHash })
  return { verdict, reason: reason ?? '', logHash }
}

function toStoredVerdict(record: ReviewRecord, { verdict, reason, log }: Judgement): StoredVerdict {
  const { chainId, escrowUid, fulfillmentUid, oracle } = record
  const head = { chain: chainId, escrow: escrowUid, fulfillment: fulfillmentUid, oracle, verdict }
  const lines = Object.entries(head).map(([name, value]) => `${name}: ${value}\n`)
  const bytes = new TextEncoder().encode(`${lines.join('')}\n${reason}\n\n${log}`)
  // PostgreSQL's text cannot hold a NUL, which a test's name can.
  return { verdict, reason: describeError(reason), log: bytes, logHash: sha256(bytes) }
}
