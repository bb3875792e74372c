import { type Case, type CaseEntry, parsePaymentInfo } from '@recourse/core'
import { wire } from '@recourse/core/internal/arbitration'
import { describePayment, type PaymentSnapshot } from '@recourse/core/internal/payment'
import type { Hash } from 'viem'
import * as z from 'zod'
import { type Context, tokenOf } from '../service/context.js'
import type { Change, Matter } from '../store/docket.js'
import type { Move, Rules } from './rules.js'

const stageSchema = z.enum(wire.caseStages)

export function toCase({
  id: key,
  paymentHash,
  paymentInfo,
  stage,
  deadline,
  version,
  data,
}: Matter): Case {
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

export function toChange({
  key: _,
  paymentHash: __,
  paymentInfo: ___,
  version: ____,
  stage,
  deadline,
  ...data
}: Case): Change {
  return { stage, deadline, data: wire.toWire(data) }
}

/** Resolves to nothing if another has changed the case since it was read. */
export async function saveMove(
  { docket }: Context,
  { next, entries }: Move,
): Promise<Case | undefined> {
  const saved = await docket.change(
    { id: next.key, version: next.version },
    toChange(next),
    entries.map(wire.toWire),
  )
  return saved && toCase(saved)
}

export const toEntry = (text: string): CaseEntry => wire.entrySchema.parse(JSON.parse(text))

export async function timelineOf({ docket }: Context, key: Hash): Promise<CaseEntry[]> {
  return (await docket.entries(key)).map(toEntry)
}

export function rulesFor(
  context: Context,
  snapshot: PaymentSnapshot,
  nonce: bigint,
  now: number,
): Rules {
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
