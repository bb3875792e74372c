import type { Case, CaseEntry, PaymentInfo } from '@recourse/core'
import { type Address, isAddressEqual } from 'viem'
import { formatMoney, type Token } from '../format/money.js'
import type { Label } from '../ui/Badge.js'

export type Viewer = 'payer' | 'merchant' | 'reviewer'

export function isUndecided({ stage }: Case): boolean {
  return stage !== 'executing' && stage !== 'closed'
}

/** A stage that waits for the viewer stands out. */
export function stageLabel(refundCase: Case, viewer: Viewer): Label {
  const awaiting = (who: Viewer, own: string, other: string): Label =>
    who === viewer ? { text: own, tone: 'warning' } : { text: other, tone: 'info' }

  switch (refundCase.stage) {
    case 'merchant':
      return awaiting('merchant', 'Needs your response', 'With the merchant')
    case 'payer':
      return awaiting('payer', 'Needs your answer', 'With the payer')
    case 'review':
      return awaiting('reviewer', 'Needs a ruling', 'With a reviewer')
    case 'evaluating':
      return { text: 'Being evaluated', tone: 'info' }
    case 'executing':
      return { text: 'Being carried out', tone: 'info' }
    case 'closed':
      return outcomeLabel(refundCase)
  }
}

const outcomes: Record<NonNullable<Case['outcome']>, string> = {
  ruled: 'Ruled',
  silence: 'Closed with no ruling',
  lapsed: 'Lapsed',
  cancelled: 'Withdrawn',
  settled: 'Settled on chain',
}

function outcomeLabel({ outcome, decision, amount }: Case): Label {
  if (outcome !== 'ruled' || !decision)
    return { text: outcome ? outcomes[outcome] : 'Closed', tone: 'neutral' }
  if (decision.amount === 0n) return { text: 'No refund', tone: 'neutral' }
  return { text: decision.amount < amount ? 'Refunded in part' : 'Refunded', tone: 'good' }
}

export function describeResponse(
  { kind, amount }: NonNullable<Case['response']>,
  token: Token,
): string {
  return {
    concede: 'The merchant concedes in full',
    concedePart: `The merchant offers ${formatMoney(amount, token)}`,
    redo: 'The merchant offers to redo the work',
    reject: 'The merchant rejects the request',
  }[kind]
}

export const deciders: Record<NonNullable<Case['decision']>['by'], string> = {
  merchant: 'The merchant’s concession',
  agreement: 'Agreement',
  evaluator: 'The evaluator',
  reviewer: 'A reviewer',
}

export const entryTitles: Record<CaseEntry['type'], string> = {
  opened: 'Refund requested',
  note: 'Note',
  evidence: 'Evidence added',
  responded: 'Merchant responded',
  accepted: 'Response accepted',
  declined: 'Response declined',
  timedOut: 'Time ran out',
  proposed: 'Evaluator’s proposal',
  escalated: 'Sent to a reviewer',
  decided: 'Decided',
  executed: 'Carried out on chain',
  published: 'Reasons recorded on chain',
  closed: 'Case closed',
  verdict: 'Delivery verdict',
}

/** Anyone else is shown by their address. */
export function partyName(
  actor: Address,
  paymentInfo: PaymentInfo,
  arbiter: Address,
): string | undefined {
  if (isAddressEqual(actor, paymentInfo.payer)) return 'Payer'
  if (isAddressEqual(actor, paymentInfo.receiver)) return 'Merchant'
  return isAddressEqual(actor, arbiter) ? 'Arbiter' : undefined
}

export const outcomeDescriptions: Record<NonNullable<Case['outcome']>, string> = {
  ruled: 'The decision is final.',
  silence: 'No ruling came in time, so the operator’s rule for silence was applied.',
  lapsed: 'The request lapsed with no answer.',
  cancelled: 'The payer withdrew the request.',
  settled: 'Something done directly on chain ended the request.',
}

const remarks: Partial<Record<CaseEntry['type'], Record<string, string>>> = {
  closed: outcomeDescriptions,
  timedOut: {
    merchant: 'The merchant did not respond in time.',
    payer: 'The payer did not answer in time.',
    evaluating: 'The evaluator did not answer in time.',
  },
}

/** What the service says of an entry, as opposed to anyone's own words. It sends some as a stage's or an outcome's name. */
export function remarkOn({ type, text }: CaseEntry): string | undefined {
  if (type === 'escalated') return text
  return text && remarks[type]?.[text]
}

/** When the stage ends, if that is before the case does. */
export function stageEndOf({ stageEndsAt, deadline }: Case): number | undefined {
  return stageEndsAt === deadline ? undefined : stageEndsAt
}
