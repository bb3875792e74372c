import {
  type Case,
  ContractError,
  expire,
  getRequest,
  getRequestByKey,
  NotFoundError,
  type RefundRequest,
  RequestStatus,
  resolveRequest,
  serializePaymentInfo,
} from '@recourse/core'
import {
  type KnownPayment,
  type PaymentSnapshot,
  rulingDeadlineOf,
  wire,
} from '@recourse/core/internal'
import { getContent } from '@recourse/runtime/internal'
import type { Hash } from 'viem'
import { proposalSchema, runEvaluator } from '../evaluators/run.js'
import type { DisputeEvaluator } from '../evaluators/types.js'
import { type Context, termsFor } from '../service/context.js'
import { isSending, type Step } from '../service/worker.js'
import { caseTag, execute, findRuling, publish } from './execute.js'
import { rulesFor, saveMove, timelineOf, toCase, toChange } from './record.js'
import { closing, type Move, opening, proposing, type Rules, timingOut } from './rules.js'

type Facts = { request: RefundRequest; snapshot: PaymentSnapshot; rules: Rules }

export async function openCase(context: Context, payment: KnownPayment, key: Hash): Promise<void> {
  const { publicClient, deployment, docket } = context
  const { paymentHash, paymentInfo } = payment
  const request = await (key === paymentHash
    ? getRequest(publicClient, { paymentInfo, deployment })
    : getRequestByKey(publicClient, { operatorAddress: paymentInfo.operator, key, deployment }))
  const deadline = deadlineOf(request, await context.readSnapshot(payment))
  const { next, entries } = opening(
    request,
    deadline,
    0,
    rulesFor(context, paymentInfo, await context.clock()),
  )

  const { payer, receiver } = paymentInfo
  const about = { paymentHash, paymentInfo: serializePaymentInfo(paymentInfo), payer, receiver }
  await docket.open(
    { id: key, kind: 'case', ...about, ...toChange(next) },
    entries.map(wire.toWire),
  )
}

/** The chain comes first at every step, since a party can end or change a request there at any time. */
export function createCaseStep(context: Context): Step {
  const { publicClient, deployment } = context

  return async (matter, now) => {
    const found = toCase(matter)
    const { paymentHash, paymentInfo, nonce } = found
    const terms = await termsFor(context, paymentInfo)
    if (!terms) return null
    if (await isSending(context, caseTag(found))) return now + 1

    const request = await getRequest(publicClient, { paymentInfo, nonce, deployment }).catch(
      (error: unknown) => {
        if (!(error instanceof NotFoundError)) throw error
      },
    )
    // The RPC lags, or a reorganisation has taken the request back.
    if (!request || request.revision < found.revision)
      return now < found.deadline ? now + context.policy.retrySeconds : null

    const snapshot = await context.readSnapshot({ paymentHash, paymentInfo, terms })
    const next = await advance(context, found, {
      request,
      snapshot,
      rules: rulesFor(context, paymentInfo, now),
    })
    if (next === null || typeof next !== 'object') return next
    await saveMove(context, next)
    return 'again'
  }
}

async function advance(
  context: Context,
  found: Case,
  facts: Facts,
): Promise<Move | 'again' | number | null> {
  const { request, snapshot, rules } = facts
  const { stage, stageEndsAt = found.deadline, decision } = found
  const isPending = request.status === RequestStatus.Pending

  if (isPending && request.revision > found.revision)
    return opening(request, deadlineOf(request, snapshot), found.version, rules)
  if (stage === 'closed') return null
  if (!isPending && request.status !== RequestStatus.Refused) return conclude(context, found, facts)
  if (rules.now >= found.deadline)
    return holdsMoney(request, snapshot)
      ? applySilence(context, found, rules)
      : closing(found, 'lapsed', rules)
  if (!isPending) return found.deadline

  if (decision) {
    await noting(context, found, 'The ruling could not be sent.', () =>
      execute(context, found, decision, snapshot),
    )
    return 'again'
  }
  if (rules.now >= stageEndsAt || (stage === 'evaluating' && !context.evaluateDispute))
    return timingOut(found, rules)
  return stage === 'evaluating' && context.evaluateDispute
    ? evaluate(context, found, context.evaluateDispute)
    : stageEndsAt
}

async function conclude(context: Context, found: Case, { request, rules }: Facts): Promise<Move> {
  const { decision, deadline } = found
  const transactionHash = decision && (await findRuling(context, found))
  if (decision && transactionHash) {
    const executed = {
      at: rules.now,
      type: 'executed',
      amount: decision.amount,
      transactionHash,
    } as const
    return closing(found, 'ruled', rules, [
      executed,
      await publish(context, found, decision, rules.now),
    ])
  }
  if (request.status === RequestStatus.Cancelled) return closing(found, 'cancelled', rules)
  return closing(found, rules.now >= deadline ? 'silence' : 'settled', rules)
}

async function applySilence(
  { sender, deployment }: Context,
  found: Case,
  { now }: Rules,
): Promise<'again'> {
  const { paymentInfo } = found
  const end = now < paymentInfo.authorizationExpiry ? resolveRequest : expire
  await end(sender.clientFor([caseTag(found)]), { paymentInfo, deployment })
  return 'again'
}

async function evaluate(context: Context, found: Case, evaluator: DisputeEvaluator): Promise<Move> {
  const timeline = await timelineOf(context, found.key)
  async function readEvidence(cid: string): Promise<Uint8Array> {
    const bytes =
      timeline.some(({ file }) => file?.cid === cid) && (await getContent(context.runtime.db, cid))
    if (bytes) return bytes
    throw new NotFoundError(`The case has no file ${cid}.`)
  }

  const proposal = await noting(context, found, 'The evaluator gave no answer.', () =>
    runEvaluator(proposalSchema, context.policy.evaluatorTimeoutSeconds, (options) =>
      evaluator({ ...structuredClone(found), timeline, readEvidence }, options),
    ),
  )
  return proposing(found, proposal, rulesFor(context, found.paymentInfo, await context.clock()))
}

/** Shows the parties that work has failed. Only a contract's error is theirs to read: others can name a host. */
async function noting<T>(
  context: Context,
  found: Case,
  summary: string,
  work: () => Promise<T>,
): Promise<T> {
  try {
    return await work()
  } catch (error) {
    const problem = error instanceof ContractError ? `${summary} ${error.shortMessage}` : summary
    if (found.problem === undefined)
      await saveMove(context, { next: { ...found, problem }, entries: [] })
    throw error
  }
}

function holdsMoney({ nonce }: RefundRequest, { amounts }: PaymentSnapshot): boolean {
  return nonce === 0n && amounts.held > 0n
}

function deadlineOf(request: RefundRequest, snapshot: PaymentSnapshot): number {
  const { paymentInfo, terms } = snapshot
  return holdsMoney(request, snapshot)
    ? rulingDeadlineOf(terms, paymentInfo.preApprovalExpiry)
    : paymentInfo.refundExpiry
}
