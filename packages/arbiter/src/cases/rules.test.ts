import { describe, expect, test } from 'vitest'
import {
  answering,
  changing,
  closing,
  opening,
  proposing,
  responding,
  ruling,
  timingOut,
} from './rules.js'

const [payer, receiver, reviewer] = ['1', '2', '3'].map((digit) => `0x${digit.repeat(40)}`)
const NOW = 1000
const DEADLINE = NOW + 100_000

const rules = {
  now: NOW,
  responseSeconds: 500,
  answerSeconds: 400,
  rebuttalSeconds: 100,
  evaluationSeconds: 300,
  minConfidence: 0.8,
  hasEvaluator: true,
  autoRuleLimit: 100n,
  conceded: 0n,
  claim: undefined,
}
const request = {
  key: '0x01',
  paymentHash: '0x02',
  paymentInfo: { payer, receiver, maxAmount: 200n },
  nonce: 0n,
  revision: 1n,
  amount: 100n,
}

const opened = opening(request, DEADLINE, 0, rules).next
const respond = (found, kind, amount?, given = rules) =>
  responding(found, { kind, amount, message: 'Sorry.' }, given)
const offered = respond(opened, 'concedePart', 40n).next
const contested = respond(opened, 'reject').next
const rule = (found, amount, by = reviewer, given = rules) =>
  ruling(found, { amount, reasons: 'Half.', revision: 1n }, by, given)
const decided = rule(opened, 50n).next
const typesOf = ({ entries }) => entries.map(({ type }) => type)
const refusal = (status, reason) => expect.objectContaining({ status, reason })

describe('a new case', () => {
  test('waits for the merchant', () => {
    const { next, entries } = opening(request, DEADLINE, 0, rules)

    expect(next).toMatchObject({ stage: 'merchant', stageEndsAt: NOW + 500, amount: 100n })
    expect(entries).toEqual([{ at: NOW, actor: payer, type: 'opened', amount: 100n }])
  })

  test('gives no stage more than a quarter of the time that is left', () => {
    expect(opening(request, NOW + 403, 0, rules).next.stageEndsAt).toBe(NOW + 100)
  })
})

describe('a merchant', () => {
  test('decides the case by conceding, at any stage before a decision', () => {
    for (const found of [opened, offered, contested]) {
      expect(respond(found, 'concede').next).toMatchObject({
        stage: 'executing',
        decision: { by: 'merchant', amount: 100n },
      })
    }
    expect(() => respond(decided, 'concede')).toThrow(refusal(409, 'wrong_stage'))
  })

  test.each([
    ['concedePart', 40n, 40n],
    ['redo', undefined, 0n],
  ])('who answers %s passes the case to the payer', (kind, given, amount) => {
    expect(respond(opened, kind, given).next).toMatchObject({
      stage: 'payer',
      stageEndsAt: NOW + 400,
      response: { kind, amount },
    })
  })

  test.each([20n, 100n])('cannot offer %d of 100 when 20 are conceded already', (amount) => {
    expect(() => respond(opened, 'concedePart', amount, { ...rules, conceded: 20n })).toThrow(
      'A part must be above the 20 units',
    )
  })

  test('who rejects leaves the payer time to add to the case before it is read', () => {
    expect(contested).toMatchObject({
      stage: 'evaluating',
      evaluateAt: NOW + 100,
      stageEndsAt: NOW + 400,
    })
  })

  test('who rejects sends the case to a reviewer if there is no evaluator', () => {
    const move = respond(opened, 'reject', undefined, { ...rules, hasEvaluator: false })

    expect(move.next).toMatchObject({ stage: 'review', stageEndsAt: DEADLINE })
    expect(typesOf(move)).toEqual(['responded', 'escalated'])
  })

  test('responds once', () => {
    expect(() => respond(offered, 'reject')).toThrow(refusal(409, 'wrong_stage'))
  })
})

describe('a payer', () => {
  test('settles for an offer by accepting it', () => {
    const { decision } = answering(offered, true, rules).next

    expect(decision).toEqual({ by: 'agreement', amount: 40n, reasons: 'Sorry.' })
  })

  test('contests the case by declining', () => {
    const move = answering(offered, false, rules)

    expect(move.next).toMatchObject({ stage: 'evaluating', evaluateAt: NOW + 100 })
    expect(typesOf(move)).toEqual(['declined'])
  })

  test('cannot answer before there is an offer', () => {
    expect(() => answering(opened, true, rules)).toThrow(refusal(409, 'wrong_stage'))
  })
})

test("a party's silence has the case read at once, and an evaluator's goes to a reviewer", () => {
  for (const found of [opened, offered])
    expect(timingOut(found, rules).next).toMatchObject({ stage: 'evaluating', evaluateAt: NOW })
  expect(timingOut(contested, rules).next.stage).toBe('review')
})

describe('a proposal', () => {
  const propose = (proposal, given = {}, found = contested) =>
    proposing(found, { confidence: 0.8, reasons: 'Junk.', ...proposal }, { ...rules, ...given })
      .next

  test.each([
    [{ ruling: 'refund' }, 0n, 100n],
    [{ ruling: 'deny' }, 20n, 0n],
    [{ ruling: 'split', payerBps: 3333 }, 0n, 33n],
    [{ ruling: 'split', payerBps: 5000 }, 20n, 60n],
  ])('of %j with %d conceded awards %d', (proposal, conceded, amount) => {
    expect(propose(proposal, { conceded }).decision).toMatchObject({ by: 'evaluator', amount })
  })

  test.each([
    ['is not sure enough', { minConfidence: 0.81 }, contested],
    ['is over the limit', { autoRuleLimit: 99n }, contested],
    ['is for a slice of a payment that is over the limit', {}, { ...contested, nonce: 1n }],
  ])('goes to a reviewer if it %s', (_name, given, found) => {
    const next = propose({ ruling: 'refund' }, given, found)

    expect(next).toMatchObject({ stage: 'review', proposal: { amount: 100n } })
    expect(next.decision).toBeUndefined()
  })

  test("for a slice of a tab is held to the tab's claim, and not its deposit", () => {
    const slice = { ...contested, nonce: 1n, claim: 100n }

    expect(propose({ ruling: 'refund' }, {}, slice).stage).toBe('executing')
  })
})

describe('a reviewer', () => {
  test('decides, and is named in the record', () => {
    const { next, entries } = rule(contested, 50n)

    expect(next).toMatchObject({ stage: 'executing', decision: { by: 'reviewer', amount: 50n } })
    expect(entries).toMatchObject([{ type: 'decided', actor: reviewer, amount: 50n }])
  })

  test.each([
    ['as its payer', () => rule(opened, 50n, payer), refusal(403, 'forbidden')],
    ['as its merchant', () => rule(opened, 50n, receiver), refusal(403, 'forbidden')],
    ['twice', () => rule(decided, 50n), refusal(409, 'wrong_stage')],
    [
      'that has changed',
      () => rule({ ...opened, revision: 2n }, 50n),
      refusal(409, 'changed_since_read'),
    ],
    ['for more than is asked', () => rule(opened, 101n), 'The award is over the 100 units'],
    [
      'at its deadline',
      () => rule(opened, 50n, reviewer, { ...rules, now: DEADLINE }),
      refusal(409, 'deadline_passed'),
    ],
  ])('cannot rule on a case %s', (_name, attempt, error) => {
    expect(attempt).toThrow(error)
  })
})

describe('a request that changes on chain', () => {
  const change = (found, amount) =>
    changing(found, { ...request, revision: 2n, amount }, DEADLINE, { ...rules, now: NOW + 10 })

  test('keeps its stage and its timer if the amount is the same', () => {
    expect(change(offered, 100n)).toEqual({ next: { ...offered, revision: 2n }, entries: [] })
  })

  test('starts again if nobody has weighed it', () => {
    const { next } = change(offered, 80n)

    expect(next).toMatchObject({ stage: 'merchant', stageEndsAt: NOW + 510, amount: 80n })
    expect(next.response).toBeUndefined()
  })

  test.each([
    [80n, 50n],
    [30n, 30n],
  ])('to %d keeps a decision of 50, for %d', (asked, amount) => {
    expect(change(decided, asked).next).toMatchObject({ stage: 'executing', decision: { amount } })
  })

  test('goes to a reviewer if it asks for more after a decision', () => {
    const move = change(decided, 150n)

    expect(move.next.stage).toBe('review')
    expect(move.next.decision).toBeUndefined()
    expect(typesOf(move)).toEqual(['opened', 'escalated'])
  })

  test('after a case was ruled is a new case', () => {
    const { next } = change(closing(decided, 'ruled', rules).next, 100n)

    expect(next.stage).toBe('merchant')
    expect(next.decision).toBeUndefined()
  })
})

test('closing a case clears its timer and its problem, and records the outcome last', () => {
  const executed = { at: NOW, type: 'executed' }

  const { next, entries } = closing({ ...opened, problem: 'No gas.' }, 'silence', rules, [executed])

  expect(next).toEqual({ ...opened, stage: 'closed', stageEndsAt: undefined, outcome: 'silence' })
  expect(entries).toEqual([executed, { at: NOW, type: 'closed', text: 'silence' }])
})
