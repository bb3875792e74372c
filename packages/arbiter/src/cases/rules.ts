// How a case moves from stage to stage. Nothing here touches the chain or the database.
import {
  type Case,
  type CaseEntry,
  InvalidInputError,
  type MerchantResponse,
  type RefundRequest,
  type Ruling,
} from '@recourse/core'
import { min } from '@recourse/core/internal/chain'
import { HttpError } from '@recourse/runtime/internal/http'
import type { Address } from 'viem'
import type { Proposal } from '../evaluators/types.js'
import type { ArbiterPolicy } from '../service/config.js'

export type CaseTransition = { next: Case; entries: CaseEntry[] }
export type CaseRules = Pick<
  ArbiterPolicy,
  'responseSeconds' | 'answerSeconds' | 'rebuttalSeconds' | 'evaluationSeconds' | 'minConfidence'
> & {
  now: number
  hasEvaluator: boolean
  autoRuleLimit: bigint
  /** The part of the request that is the payer's already. An award includes it. */
  conceded: bigint
  /** Only for a tab. */
  claim: bigint | undefined
}

type Decision = NonNullable<Case['decision']>

const isUndecided = ({ stage }: Case): boolean => stage !== 'executing' && stage !== 'closed'
export const paidIn = ({ claim, paymentInfo }: Case): bigint => claim ?? paymentInfo.maxAmount

export function opening(
  request: RefundRequest,
  deadline: number,
  version: number,
  rules: CaseRules,
): CaseTransition {
  const { key, paymentHash, paymentInfo, nonce, revision, amount } = request
  const found = {
    key,
    paymentHash,
    paymentInfo,
    nonce,
    revision,
    amount,
    claim: rules.claim,
    deadline,
    version,
    openedAt: rules.now,
  }
  const stageEndsAt = endOf(found, rules.responseSeconds, rules)
  return {
    next: { ...found, stage: 'merchant', stageEndsAt },
    entries: [{ at: rules.now, actor: paymentInfo.payer, type: 'opened', amount }],
  }
}

/** Either party can change a request on chain, and must not undo a decision or get the evaluator asked again by that. */
export function changing(
  found: Case,
  request: RefundRequest,
  deadline: number,
  rules: CaseRules,
): CaseTransition {
  const fresh = opening(request, deadline, found.version, rules)
  const { decision, proposal, response, stage, outcome } = found
  if (found.execution || (stage === 'closed' && outcome !== 'cancelled')) return fresh

  const { amount, revision } = request
  const entries = stage === 'closed' || amount !== found.amount ? fresh.entries : []
  const next = { ...found, amount, revision, deadline, outcome: undefined }
  if (decision && amount <= found.amount) {
    const capped = { ...decision, amount: min(decision.amount, amount) }
    return { next: { ...next, stage: 'executing', decision: capped }, entries }
  }
  if (stage !== 'closed' && amount === found.amount) return { next, entries }
  if (!decision && !proposal && stage !== 'review') return fresh

  const review = escalating(
    { ...fresh.next, response },
    'The request changed after it was weighed.',
    rules,
  )
  return { ...review, entries: [...entries, ...review.entries] }
}

export function responding(
  found: Case,
  response: MerchantResponse,
  rules: CaseRules,
): CaseTransition {
  const { kind, message } = response
  if (kind === 'concede' ? !isUndecided(found) : found.stage !== 'merchant') throw tooLate(found)
  const amount =
    response.kind === 'concedePart' ? response.amount : kind === 'concede' ? found.amount : 0n
  if (kind === 'concedePart' && (amount <= rules.conceded || amount >= found.amount))
    throw new InvalidInputError(
      `A part must be above the ${rules.conceded} units conceded so far, and below the ${found.amount} units that are asked for.`,
    )

  const next = { ...found, response: { kind, amount, message } }
  const entry: CaseEntry = {
    at: rules.now,
    actor: found.paymentInfo.receiver,
    type: 'responded',
    kind,
    text: message,
    amount,
  }
  if (kind === 'concede')
    return after(entry, deciding(next, { by: 'merchant', amount, reasons: message }, rules))
  if (kind === 'reject') return after(entry, contesting(next, rules, rules.rebuttalSeconds))
  return {
    next: { ...next, stage: 'payer', stageEndsAt: endOf(found, rules.answerSeconds, rules) },
    entries: [entry],
  }
}

export function answering(found: Case, accept: boolean, rules: CaseRules): CaseTransition {
  const { response, stage, paymentInfo } = found
  if (stage !== 'payer' || !response) throw tooLate(found)

  const entry: CaseEntry = {
    at: rules.now,
    actor: paymentInfo.payer,
    type: accept ? 'accepted' : 'declined',
  }
  const decision = { by: 'agreement', amount: response.amount, reasons: response.message } as const
  return after(
    entry,
    accept ? deciding(found, decision, rules) : contesting(found, rules, rules.rebuttalSeconds),
  )
}

export function timingOut(found: Case, rules: CaseRules): CaseTransition {
  const entry: CaseEntry = { at: rules.now, type: 'timedOut', text: found.stage }
  return after(
    entry,
    found.stage === 'evaluating'
      ? escalating(found, 'The evaluator gave no answer.', rules)
      : contesting(found, rules),
  )
}

export function proposing(found: Case, proposal: Proposal, rules: CaseRules): CaseTransition {
  const { confidence, reasons } = proposal
  const bps =
    proposal.ruling === 'split' ? proposal.payerBps : proposal.ruling === 'refund' ? 10_000 : 0
  const { conceded } = rules
  const amount = bps === 0 ? 0n : conceded + ((found.amount - conceded) * BigInt(bps)) / 10_000n
  const next = { ...found, problem: undefined, proposal: { amount, confidence, reasons } }
  const entry: CaseEntry = { at: rules.now, type: 'proposed', text: reasons, amount }

  if (confidence < rules.minConfidence)
    return after(entry, escalating(next, 'The evaluator is not sure enough.', rules))
  // A payment that is released in slices has a request for each, and the limit is on the whole.
  if ((found.nonce === 0n ? found.amount : paidIn(found)) > rules.autoRuleLimit)
    return after(entry, escalating(next, 'The amount needs a reviewer.', rules))
  return after(entry, deciding(next, { by: 'evaluator', amount, reasons }, rules))
}

export function ruling(
  found: Case,
  { amount, reasons, revision }: Ruling,
  reviewer: Address,
  rules: CaseRules,
): CaseTransition {
  const { payer, receiver } = found.paymentInfo
  if (reviewer === payer || reviewer === receiver)
    throw new HttpError(403, 'forbidden', 'A reviewer cannot rule on their own case.')
  if (!isUndecided(found)) throw tooLate(found)
  if (revision !== found.revision)
    throw new HttpError(409, 'changed_since_read', 'The request has changed since you read it.')
  if (amount > found.amount)
    throw new InvalidInputError(`The award is over the ${found.amount} units that are asked for.`)
  return deciding(found, { by: 'reviewer', amount, reasons }, rules, reviewer)
}

export function closing(
  found: Case,
  outcome: NonNullable<Case['outcome']>,
  { now }: CaseRules,
  entries: CaseEntry[] = [],
): CaseTransition {
  return {
    next: { ...found, stage: 'closed', stageEndsAt: undefined, problem: undefined, outcome },
    entries: [...entries, { at: now, type: 'closed', text: outcome }],
  }
}

/** A party who ends a stage could otherwise have the case read before the other has answered, or spoken at all. */
function contesting(found: Case, rules: CaseRules, rebuttalSeconds = 0): CaseTransition {
  if (!rules.hasEvaluator) return escalating(found, 'The parties have not agreed.', rules)

  const { now, evaluationSeconds } = rules
  const stageEndsAt = endOf(found, rebuttalSeconds + evaluationSeconds, rules)
  const share = rebuttalSeconds / (rebuttalSeconds + evaluationSeconds)
  const evaluateAt = now + Math.floor((stageEndsAt - now) * share)
  return { next: { ...found, stage: 'evaluating', stageEndsAt, evaluateAt }, entries: [] }
}

function escalating(found: Case, text: string, { now }: CaseRules): CaseTransition {
  return {
    next: { ...found, stage: 'review', stageEndsAt: found.deadline },
    entries: [{ at: now, type: 'escalated', text }],
  }
}

function deciding(
  found: Case,
  decision: Decision,
  { now }: CaseRules,
  actor?: Address,
): CaseTransition {
  if (now >= found.deadline)
    throw new HttpError(409, 'deadline_passed', 'The deadline for a ruling has passed.')
  return {
    next: { ...found, stage: 'executing', stageEndsAt: undefined, problem: undefined, decision },
    entries: [
      {
        at: now,
        actor,
        type: 'decided',
        kind: decision.by,
        text: decision.reasons,
        amount: decision.amount,
      },
    ],
  }
}

/** No stage takes over a quarter of the time that is left, so a reviewer has at least 42% of the whole. */
function endOf({ deadline }: Pick<Case, 'deadline'>, seconds: number, { now }: CaseRules): number {
  return now + Math.min(seconds, Math.floor((deadline - now) / 4))
}

function after(entry: CaseEntry, { next, entries }: CaseTransition): CaseTransition {
  return { next, entries: [entry, ...entries] }
}

function tooLate({ stage }: Case): HttpError {
  return new HttpError(
    409,
    'wrong_stage',
    `The case is at stage "${stage}", which does not allow that.`,
  )
}
