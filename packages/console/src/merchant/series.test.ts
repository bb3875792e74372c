import { expect, test } from 'vitest'
import { axisTop, lastDays } from './series.js'

const usdc = { address: `0x${'11'.repeat(20)}`, symbol: 'USDC', decimals: 6 }
const unlisted = `0x${'22'.repeat(20)}`

test('the chart has every day up to the chain’s, for one token, under a round top', () => {
  const total = { day: '2027-01-01', held: 230n, released: 0n, refunded: 0n }
  const totals = [
    { ...total, token: unlisted, held: 999n },
    { ...total, token: usdc.address },
  ]
  const days = lastDays(totals, usdc.address, 3, Date.parse('2027-01-02T00:00:01Z') / 1000)

  expect(days.map(({ day, held }) => [day, held])).toEqual([
    ['2026-12-31', 0n],
    ['2027-01-01', 230n],
    ['2027-01-02', 0n],
  ])
  expect([axisTop(days), axisTop([])]).toEqual([400n, 2n])
})
