import { type Case, type CaseEntry, parsePaymentInfo } from '@recourse/core'
import { wire } from '@recourse/core/internal/arbitration'
import { describePayment, type PaymentSnapshot } from '@recourse/core/internal/payment'
import type { Hash } from 'viem'
import * as z from 'zod'
import { type ArbiterContext, tokenOf } from '../service/context.js'
import type { ArbiterTask, TaskUpdate } from '../store/tasks.js'
import type { CaseRules, CaseTransition } from './rules.js'

const stageSchema = z.enum(wire.caseStages)

export function toCase({
  id: key,
  paymentHash,
  paymentInfo,
  stage,
  deadline,
  version,
  data,
}: ArbiterTask): Case {
  return {
    ...wire.caseDataSchema.parse(JSON.parse(data)),
    key,
    paymentHash,
    paymentInfo: parsePaymentInfo(paymentInfo),
    stage: stageSchema.parse(stage),
    deadline,
    version,
  }
}

export function toTaskUpdate({
  key: _,
  paymentHash: __,
  paymentInfo: ___,
  version: ____,
  stage,
  deadline,
  ...data
}: Case): TaskUpdate {
  return { stage, deadline, data: wire.toWire(data) }
}

/** Resolves to nothing if another has changed the case since it was read. */
export async function saveTransition(
  { tasks }: ArbiterContext,
  { next, entries }: CaseTransition,
): Promise<Case | undefined> {
  const saved = await tasks.change(
    { id: next.key, version: next.version },
    toTaskUpdate(next),
    entries.map(wire.toWire),
  )
  return saved && toCase(saved)
}

export const toEntry = (text: string): CaseEntry => wire.entrySchema.parse(JSON.parse(text))

export async function timelineOf({ tasks }: ArbiterContext, key: Hash): Promise<CaseEntry[]> {
  return (await tasks.entries(key)).map(toEntry)
}

export function rulesFor(
  context: ArbiterContext,
  snapshot: PaymentSnapshot,
  nonce: bigint,
  now: number,
): CaseRules {
  const autoRuleLimit = tokenOf(context, snapshot.paymentInfo)?.autoRuleLimit ?? 0n
  const conceded = nonce === 0n ? describePayment(snapshot, now).amounts.conceded : 0n
  return {
    ...context.policy,
    now,
    autoRuleLimit,
    conceded,
    claim: snapshot.closing?.claim,
    hasEvaluator: Boolean(context.evaluateDispute),
  }
}
