import { RequestStatus } from '@recourse/core'
import { describe, expect, test } from 'vitest'
import { decide, isAtRisk, overpaid, standingOf } from './decide.js'

const HOUR = 3600
const DAY = 24 * HOUR
const SIGNED_UNTIL = 1_000_000
const PERIOD_END = SIGNED_UNTIL + DAY
const RULING_END = PERIOD_END + 3 * DAY
const EXPIRY = SIGNED_UNTIL + 30 * DAY
const CLOSE_BY = SIGNED_UNTIL + 2 * DAY
const PRICE = 100n

function payment({ kind = 'marketplace', amounts = {}, dispute = {}, closing = undefined } = {}) {
  return {
    paymentHash: `0x${'11'.repeat(32)}`,
    paymentInfo: {
      maxAmount: PRICE,
      preApprovalExpiry: SIGNED_UNTIL,
      authorizationExpiry: EXPIRY,
      refundExpiry: EXPIRY + DAY,
      salt: BigInt(CLOSE_BY) << 48n,
    },
    terms: {
      kind,
      escrowPeriodSeconds: DAY,
      freezeSeconds: DAY,
      rulingSeconds: 2 * DAY,
      onArbiterSilence: 0,
    },
    amounts: { funded: true, held: PRICE, released: 0n, refunded: 0n, ...amounts },
    dispute: {
      payerShare: 0n,
      requested: 0n,
      revision: 0,
      status: RequestStatus.None,
      freeze: 0,
      outcome: 0,
      ...dispute,
    },
    closing,
  }
}

const sale = (state, rest = {}) => ({ state, rebate: 0n, ...rest })
const served = sale('served')
const held = payment()
const unfunded = payment({ amounts: { funded: false, held: 0n } })
const disputed = payment({ dispute: { status: RequestStatus.Pending, requested: PRICE } })
const blocked = payment({ dispute: { outcome: 1 } })
const released = (amount) => payment({ amounts: { held: 0n, released: amount } })
const openTab = payment({ kind: 'tab' })
const claimOf = (claim) => ({ claim, voucher: { total: claim, sequence: 3n, signature: '0x01' } })
const wait = (until) => ({ do: 'wait', until })

describe('a served payment', () => {
  test.each([
    ['waits out its period', held, PERIOD_END - 1, wait(PERIOD_END)],
    ['is released at the end of its period', held, PERIOD_END, { do: 'release' }],
    ['is looked at each hour in a late dispute', disputed, PERIOD_END, wait(PERIOD_END + HOUR)],
    ['is looked at when the time to rule ends', disputed, RULING_END - 5, wait(RULING_END)],
    ['is resolved if the arbiter stays silent', disputed, RULING_END, { do: 'resolve' }],
    ['has a blocked payout tried again', blocked, SIGNED_UNTIL, { do: 'retryPayout' }],
    ['goes back once it has expired', held, EXPIRY, { do: 'expire' }],
    ['is closed once the escrow has none of it', released(PRICE), PERIOD_END, { do: 'close' }],
    [
      'is not released on a delivery operator',
      payment({ kind: 'delivery' }),
      PERIOD_END,
      wait(PERIOD_END + HOUR),
    ],
  ])('%s', (_name, snapshot, now, decision) => {
    expect(decide(served, snapshot, now, 'leave')).toEqual(decision)
  })

  test('has what was not used conceded before it is released, and only once', () => {
    const metered = sale('served', { rebate: 30n })
    const conceded = payment({ dispute: { payerShare: 30n } })

    expect(decide(metered, held, PERIOD_END, 'leave')).toEqual({ do: 'giveBack', amount: 30n })
    expect(decide(metered, conceded, PERIOD_END, 'leave')).toEqual({ do: 'release' })
  })

  test('gives back no more than is still held', () => {
    const rest = payment({ amounts: { held: 10n, released: 90n } })

    const decision = decide(sale('served', { rebate: 30n }), rest, SIGNED_UNTIL, 'leave')

    expect(decision).toEqual({ do: 'giveBack', amount: 10n })
  })
})

test.each(['failed', 'abandoned'])('a sale that is %s is refunded, whatever the time', (state) => {
  for (const now of [SIGNED_UNTIL, PERIOD_END])
    expect(decide(sale(state), held, now, 'release')).toEqual({ do: 'giveBack', amount: PRICE })
})

test.each([
  ['leave', wait(PERIOD_END + HOUR)],
  ['refund', { do: 'giveBack', amount: PRICE }],
  ['release', { do: 'release' }],
])('a hold that no paywall has seen follows the policy %s', (policy, decision) => {
  expect(decide(sale('unknown'), held, PERIOD_END, policy)).toEqual(decision)
})

test('a payment that the chain does not show gets ten minutes, and is kept on record if it was served', () => {
  const late = SIGNED_UNTIL + 600

  expect(decide(sale('abandoned'), unfunded, late - 1, 'leave')).toEqual(wait(late))
  expect(decide(sale('abandoned'), unfunded, late, 'leave')).toEqual({ do: 'forget' })
  expect(decide(served, unfunded, late, 'leave')).toEqual({ do: 'close' })
})

describe('a tab', () => {
  const withClaim = (claim) => sale('served', { tab: claimOf(claim) })
  const closedAt = SIGNED_UNTIL + 100
  const closed = payment({
    kind: 'tab',
    amounts: { held: 40n, unclaimed: 60n },
    closing: { claim: 40n, closedAt },
  })

  test.each([
    ['in use is watched', served, SIGNED_UNTIL, wait(SIGNED_UNTIL + 120)],
    ['is closed with its claim', withClaim(40n), SIGNED_UNTIL, { do: 'closeTab', ...claimOf(40n) }],
    ['that owes nothing goes back', withClaim(0n), SIGNED_UNTIL, { do: 'returnDeposit' }],
    ['that never opened goes back', sale('abandoned'), SIGNED_UNTIL, { do: 'returnDeposit' }],
    ['that was not closed in time goes back', withClaim(40n), CLOSE_BY, { do: 'returnDeposit' }],
  ])('%s', (_name, due, now, decision) => {
    expect(decide(due, openTab, now, 'leave')).toEqual(decision)
  })

  test('is looked at again after its close, which could be undone, and released after its period', () => {
    const at = (now) => decide(withClaim(40n), closed, now, 'leave')

    expect(at(closedAt)).toEqual(wait(closedAt + 120))
    expect(at(closedAt + 120)).toEqual(wait(closedAt + DAY))
    expect(at(closedAt + DAY)).toEqual({ do: 'release' })
  })

  test('with a claim is at risk in the last 12 hours for closing it, and has lapsed after them', () => {
    const at = (now) => standingOf(claimOf(40n), openTab, now)

    expect(at(CLOSE_BY - 12 * HOUR - 1)).toBeUndefined()
    expect(at(CLOSE_BY - 12 * HOUR)).toBe('atRisk')
    expect(at(CLOSE_BY)).toBe('lapsed')
  })

  test('that is closed, or owes nothing, cannot lapse', () => {
    expect(standingOf(claimOf(40n), closed, CLOSE_BY + DAY)).toBeUndefined()
    expect(standingOf(claimOf(0n), openTab, CLOSE_BY)).toBeUndefined()
  })
})

test.each([
  ['uncollected for an hour', served, held, PERIOD_END + HOUR, true],
  ['uncollected for less', served, held, PERIOD_END + HOUR - 1, false],
  ['unknown and uncollected', sale('unknown'), held, PERIOD_END + HOUR, true],
  ["the payer's", sale('failed'), held, PERIOD_END + HOUR, false],
  ['waiting for a ruling', served, disputed, RULING_END - 1, false],
  ['resolvable for less than an hour', served, disputed, RULING_END + HOUR - 1, false],
  ['resolvable for an hour', served, disputed, RULING_END + HOUR, true],
  ['wholly conceded', served, payment({ dispute: { payerShare: PRICE } }), EXPIRY - 1, false],
  ['on an open tab', served, openTab, EXPIRY - 1, false],
])('whether money that is %s is at risk', (_name, due, snapshot, now, expected) => {
  expect(isAtRisk(due, snapshot, now)).toBe(expected)
})

test.each([
  ['served', 0n, PRICE, 0n],
  ['served', 30n, PRICE, 30n],
  ['served', 30n, 50n, 0n],
  ['failed', 0n, PRICE, PRICE],
  ['unknown', 0n, PRICE, 0n],
])('a %s sale with a rebate of %d, and %d released, owes %d', (state, rebate, amount, owed) => {
  expect(overpaid({ state, rebate }, released(amount))).toBe(owed)
})
