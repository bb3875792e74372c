import {
  type Case,
  ContractError,
  expire,
  getRequest,
  NotFoundError,
  type RefundRequest,
  RequestStatus,
  resolveRequest,
} from '@recourse/core'
import type { PaymentSnapshot } from '@recourse/core/internal/payment'
import { proposalSchema, runEvaluator } from '../evaluators/run.js'
import type { DisputeEvaluator } from '../evaluators/types.js'
import { type ArbiterContext, termsFor } from '../service/context.js'
import { isSending, type TaskStep } from '../service/worker.js'
import { getContent } from '../store/content.js'
import { caseTag, execute, findExecution, publish } from './execute.js'
import { deadlineOf, holdsMoney } from './open.js'
import { rulesFor, saveTransition, timelineOf, toCase } from './record.js'
import {
  type CaseRules,
  type CaseTransition,
  changing,
  closing,
  proposing,
  timingOut,
} from './rules.js'

const RECHECK_SECONDS = 600

type CaseInputs = { request: RefundRequest; snapshot: PaymentSnapshot; rules: CaseRules }

/** The chain comes first at every step, since a party can end or change a request there at any time. */
export function createCaseStep(context: ArbiterContext): TaskStep {
  const { publicClient, deployment } = context

  return async (task, now) => {
    const found = toCase(task)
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
      rules: rulesFor(context, snapshot, nonce, now),
    })
    if (next === null || typeof next !== 'object') return next
    await saveTransition(context, next)
    return 'again'
  }
}

async function advance(
  context: ArbiterContext,
  found: Case,
  inputs: CaseInputs,
): Promise<CaseTransition | 'again' | number | null> {
  const { request, snapshot, rules } = inputs
  const { now } = rules
  const { stage, deadline, stageEndsAt = deadline, evaluateAt = now, decision } = found
  const isPending = request.status === RequestStatus.Pending

  const execution =
    stage === 'executing' && !found.execution && (await findExecution(context, found))
  if (execution)
    return { next: { ...found, execution }, entries: [{ at: now, type: 'executed', ...execution }] }
  if (isPending && request.revision > found.revision)
    return changing(found, request, deadlineOf(request, snapshot), rules)
  // The payer can ask again, and the read that follows that event may come from a node that lags.
  if (stage === 'closed')
    return found.outcome !== 'ruled' && now < deadline ? now + RECHECK_SECONDS : null
  if (!isPending && request.status !== RequestStatus.Refused)
    return conclude(context, found, inputs)
  if (now >= deadline)
    return holdsMoney(request, snapshot)
      ? applySilence(context, found, rules)
      : closing(found, 'lapsed', rules)
  if (!isPending) return deadline
  // The ruling is mined, and this node lags.
  if (found.execution) return Math.min(now + context.policy.retrySeconds, deadline)

  if (decision) {
    await recordingFailure(context, found, 'The ruling could not be sent.', () =>
      execute(context, found, decision, snapshot),
    )
    return 'again'
  }
  const evaluator = context.evaluateDispute
  if (now >= stageEndsAt || (stage === 'evaluating' && !evaluator)) return timingOut(found, rules)
  if (stage !== 'evaluating' || !evaluator) return stageEndsAt
  return now < evaluateAt ? evaluateAt : evaluate(context, found, rules, evaluator)
}

async function conclude(
  context: ArbiterContext,
  found: Case,
  { request, rules }: CaseInputs,
): Promise<CaseTransition> {
  const { decision, execution, deadline } = found
  if (decision && execution)
    return closing(found, 'ruled', rules, [await publish(context, found, decision, rules.now)])
  if (request.status === RequestStatus.Cancelled) return closing(found, 'cancelled', rules)
  return closing(found, rules.now >= deadline ? 'silence' : 'settled', rules)
}

async function applySilence(
  { sender, deployment }: ArbiterContext,
  found: Case,
  { now }: CaseRules,
): Promise<'again'> {
  const { paymentInfo } = found
  const end = now < paymentInfo.authorizationExpiry ? resolveRequest : expire
  await end(sender.clientFor([caseTag(found)]), { paymentInfo, deployment })
  return 'again'
}

async function evaluate(
  context: ArbiterContext,
  found: Case,
  rules: CaseRules,
  evaluator: DisputeEvaluator,
): Promise<CaseTransition> {
  const timeline = await timelineOf(context, found.key)
  async function readEvidence(cid: string): Promise<Uint8Array> {
    const bytes =
      timeline.some(({ file }) => file?.cid === cid) && (await getContent(context.runtime.db, cid))
    if (bytes) return bytes
    throw new NotFoundError(`The case has no file ${cid}.`)
  }

  const proposal = await recordingFailure(context, found, 'The evaluator gave no answer.', () =>
    runEvaluator(proposalSchema, context.policy.evaluatorTimeoutSeconds, (options) =>
      evaluator(
        { ...structuredClone(found), conceded: rules.conceded, timeline, readEvidence },
        options,
      ),
    ),
  )
  return proposing(found, proposal, { ...rules, now: await context.clock() })
}

/** Shows the parties that work has failed. Only a contract's error is theirs to read: others can name a host. */
async function recordingFailure<T>(
  context: ArbiterContext,
  found: Case,
  summary: string,
  work: () => Promise<T>,
): Promise<T> {
  try {
    return await work()
  } catch (error) {
    const problem = error instanceof ContractError ? `${summary} ${error.shortMessage}` : summary
    if (found.problem === undefined)
      await saveTransition(context, { next: { ...found, problem }, entries: [] })
    throw error
  }
}
