import fc from 'fast-check'
import { expect, test } from 'vitest'
import { TabAccount } from './account.js'

const sum = (amounts) => amounts.reduce((a, b) => a + b, 0n)

const request = fc.record({
  price: fc.bigInt(1n, 1000n),
  percentUsed: fc.oneof(fc.constant(100n), fc.bigInt(0n, 100n)),
  fate: fc.constantFrom('served', 'served', 'streamed', 'failed', 'refused', 'lost', 'unsent'),
})
const requests = fc.array(request, { minLength: 1, maxLength: 20 })
const picks = fc.infiniteStream(fc.noBias(fc.nat(1000)))

/** Runs the generators to their ends, one step of any of them at a time. */
function interleave(lives, choices) {
  while (lives.length > 0) {
    const index = choices.next().value % lives.length
    if (lives[index].next().done) lives.splice(index, 1)
  }
}

test('with an honest merchant, in any order, each voucher is enough and none is for more than may be owed', () => {
  const holds = fc.property(fc.bigInt(1n, 10_000n), requests, picks, (budget, plans, choices) => {
    const account = new TabAccount(budget)
    const merchant = { priced: 0n, credited: 0n, total: 0n }
    /** The most that each request can cost, by what its own answer has told the payer. */
    const ceilings = new Map()
    const [answered, lost] = [[], []]

    function* live({ price, percentUsed, fate }) {
      const entry = account.begin(price)
      if (!entry) return expect(sum([...ceilings.values()]) + price).toBeGreaterThan(budget)
      expect(ceilings.has(entry.sequence)).toBe(false)
      ceilings.set(entry.sequence, price)
      expect(entry.total).toBeLessThanOrEqual(sum([...ceilings.values()]))
      expect(entry.total).toBeLessThanOrEqual(budget)
      yield

      if (fate === 'unsent') return account.lose(entry)
      if (fate === 'refused') {
        ceilings.set(entry.sequence, 0n)
        return account.cancel(entry)
      }
      merchant.priced += price
      if (entry.total > merchant.total) merchant.total = entry.total
      expect(merchant.priced - merchant.credited).toBeLessThanOrEqual(merchant.total)
      const head = { amount: price, credited: merchant.credited }
      yield

      const cost = fate === 'failed' ? 0n : (price * percentUsed) / 100n
      merchant.credited += price - cost
      const report = fate === 'streamed' ? head : { amount: cost, credited: merchant.credited }
      yield

      ;(fate === 'lost' ? lost : answered).push({ cost, told: report.amount })
      if (fate === 'lost') return account.lose(entry)
      expect(account.end(entry, report, fate === 'failed')).toBeUndefined()
      ceilings.set(entry.sequence, report.amount)
    }
    interleave(plans.map(live), choices)

    const { spent, remaining } = account.spending
    expect(spent + remaining).toBe(budget)
    expect(spent).toBeGreaterThanOrEqual(sum([...answered, ...lost].map(({ cost }) => cost)))
    // The payer agrees to all that it got, and to nothing that it was not told of.
    for (const figure of [account.answered, account.fairClaim]) {
      expect(figure).toBeGreaterThanOrEqual(sum(answered.map(({ cost }) => cost)))
      expect(figure).toBeLessThanOrEqual(sum(answered.map(({ told }) => told)))
    }
  })
  fc.assert(holds, { seed: 402, numRuns: 300 })
})

test('whatever a merchant reports, no voucher is for more than the prices of the requests that did not fail', () => {
  const claim = fc.record({
    price: fc.bigInt(1n, 1000n),
    hasFailed: fc.boolean(),
    report: fc.record({ amount: fc.bigInt(0n, 2000n), credited: fc.bigInt(0n, 5000n) }),
  })
  const holds = fc.property(fc.array(claim, { maxLength: 20 }), picks, (plans, choices) => {
    const account = new TabAccount(1_000_000n)
    let ceiling = 0n

    function* live({ price, hasFailed, report }) {
      const entry = account.begin(price)
      ceiling += price
      expect(entry.total).toBeLessThanOrEqual(ceiling)
      yield

      const fault = account.end(entry, report, hasFailed)
      const most = hasFailed ? 0n : price
      if (report.amount > most) expect(fault).toContain('charged')
      ceiling -= price - (report.amount < most ? report.amount : most)
    }
    interleave(plans.map(live), choices)

    for (const figure of [account.spending.spent, account.answered, account.fairClaim]) {
      expect(figure).toBeGreaterThanOrEqual(0n)
      expect(figure).toBeLessThanOrEqual(ceiling)
    }
  })
  fc.assert(holds, { seed: 402, numRuns: 300 })
})
