import fc from 'fast-check'
import { parseEther, zeroAddress } from 'viem'
import { afterEach, describe, expect, test, vi } from 'vitest'
import { fits, reservation, spentIn } from '../../../../test/support/reservations.js'
import { Ledger } from './ledger.js'

const DAY_MS = 86_400_000
const pass = (ms) => vi.setSystemTime(Date.now() + ms)

afterEach(() => vi.useRealTimers())

describe('a ledger', () => {
  test('keeps writers within the cap and in agreement, however their reads and appends interleave', async () => {
    const writes = fc.array(fc.tuple(fc.nat(2), fc.integer({ min: 1, max: 6 })), { minLength: 2 })
    const property = fc.asyncProperty(fc.scheduler(), writes, async (scheduler, wanted) => {
      const lines = []
      const ledgers = [0, 1, 2].map(() => {
        let seen = 0
        return new Ledger({
          name: 'shared',
          append: (line) => scheduler.schedule(Promise.resolve()).then(() => void lines.push(line)),
          *readNew() {
            while (seen < lines.length) yield lines[seen++]
          },
        })
      })

      const granted = await scheduler.waitFor(
        Promise.all(wanted.map(([writer, amount]) => fits(ledgers[writer], `${amount}`))),
      )

      const total = wanted.reduce((sum, [, amount], i) => sum + (granted[i] ? amount : 0), 0)
      expect(total).toBeLessThanOrEqual(10)
      for (const [i, [, amount]] of wanted.entries())
        if (!granted[i]) expect(total + amount).toBeGreaterThan(10)
      for (const ledger of ledgers) expect(await spentIn(ledger)).toBe(parseEther(`${total}`))
    })
    await fc.assert(property, { seed: 402, numRuns: 100 })
  })

  test('counts a payment for 24 hours on its own chain, and a tab from when it closed', async () => {
    const ledger = new Ledger()
    const tab = reservation('4', { scheme: 'tab' })
    await ledger.reserve(tab)
    await fits(ledger, '6')
    expect(await fits(ledger, '10', { chainId: 2 })).toBe(true)

    pass(DAY_MS - 60_000)
    expect(await fits(ledger, '0.000000000000000001')).toBe(false)
    pass(30 * DAY_MS)
    expect(await spentIn(ledger)).toBe(parseEther('4'))

    const closedAt = new Date().toISOString()
    await ledger.note({
      event: 'checked',
      paymentHash: tab.paymentHash,
      status: 'held',
      spent: '1',
      closedAt,
    })
    expect([await fits(ledger, '9.01'), await spentIn(ledger)]).toEqual([false, parseEther('1')])
    pass(DAY_MS)
    expect(await fits(ledger, '10')).toBe(true)
  })

  test('forgets old payments, but not one that still counts', async () => {
    const ledger = new Ledger()
    await fits(ledger, '9', { scheme: 'tab' })
    for (let i = 0; i < 3000; i++) {
      expect(await fits(ledger, '1')).toBe(true)
      pass(DAY_MS)
    }
    expect((await ledger.read()).entries.length).toBeLessThan(2002)
    expect(await fits(ledger, '1.01')).toBe(false)
  })

  test('writes no line that would stop its readers', async () => {
    const ledger = new Ledger()
    await expect(fits(ledger, '1', { token: { address: zeroAddress } })).rejects.toThrow(/token/)
    expect(await fits(ledger, '1')).toBe(true)
  })

  test('refuses to reserve one payment twice', async () => {
    const [ledger, payment] = [new Ledger(), reservation('1')]
    await ledger.reserve(payment)
    await expect(ledger.reserve(payment)).rejects.toThrow(/signed before/)
  })
})
