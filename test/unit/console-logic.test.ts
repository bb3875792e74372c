import { ArbiterApiError } from '@recourse/core'
import { expect, test } from 'vitest'
import { payoutOf } from '../../packages/console/src/cases/payout.js'
import { plainFileName } from '../../packages/console/src/format/file.js'
import { findToken, formatMoney, readAmount } from '../../packages/console/src/format/money.js'
import { listEverySale, salesCsv } from '../../packages/console/src/merchant/csv.js'
import { axisTop, lastDays } from '../../packages/console/src/merchant/series.js'
import { sendReason } from '../../packages/console/src/payer/send-reason.js'
import { awardOf } from '../../packages/console/src/review/award.js'
import { parseRoute } from '../../packages/console/src/shell/route.js'

const usdc = { address: `0x${'11'.repeat(20)}`, symbol: 'USDC', decimals: 6 }
const unlisted = `0x${'22'.repeat(20)}`
const key = `0x${'ab'.repeat(32)}`

const stakes = (amounts, nonce = 0n) => ({
  amounts: { held: 10_000n, released: 4000n, conceded: 0n, ...amounts },
  nonce,
  paymentInfo: { maxFeeBps: 250 },
})

test('a preview takes the fee from the merchant’s share, rounded down', () => {
  expect(payoutOf(stakes({}), 3333n)).toEqual({
    source: 'escrow',
    payer: 3333n,
    merchant: 6501n,
    fee: 166n,
  })
})

test('a preview gives the payer the larger of the award and the concession', () => {
  expect(payoutOf(stakes({ conceded: 4000n }), 1000n).payer).toBe(4000n)
  expect(payoutOf(stakes({ conceded: 4000n }), 5000n).payer).toBe(5000n)
})

test('an award on released money comes from the allowance, up to what the merchant kept', () => {
  expect(payoutOf(stakes({ held: 0n }), 4000n).payer).toBe(3900n)
  expect(payoutOf(stakes({ held: 0n }), 5n)).toEqual({ source: 'allowance', payer: 5n })
  expect(payoutOf(stakes({}, 1n), 5n)).toEqual({ source: 'allowance', payer: 5n })
})

test('a reviewer can accept, modify or override a proposal', () => {
  const found = { amount: 9000n, proposal: { amount: 4000n } }
  const awards = ['proposal', 'part', 'full', 'deny', undefined].map(
    (basis) => awardOf(found, basis, '0.005', usdc).amount,
  )
  expect(awards).toEqual([4000n, 5000n, 9000n, 0n, undefined])
})

test.each(['', '0', '-1', '1e-3', '0,005', '0.0000001', '0.010001'])(
  'the amount %j is refused',
  (text) => {
    expect(readAmount(text, usdc, 10_000n)).toEqual({ error: expect.any(String) })
  },
)

test('amounts are exact, and an unlisted token cannot pass for a listed one', () => {
  expect(formatMoney(9_007_199_254_740_993_001n, usdc)).toBe('9,007,199,254,740.993001\u00a0USDC')
  expect(formatMoney(5n, findToken([usdc], unlisted))).toMatch(/^5.units of unlisted token 0x2222/)
})

test.each([
  ['=1+1', `"'=1+1"`],
  ['+1', `"'+1"`],
  ['-1', `"'-1"`],
  ['@SUM(A1)', `"'@SUM(A1)"`],
  ['\t=1\n2', `"' =1 2"`],
  ['fine;=1+1', '"fine,=1+1"'],
  ['a",=1', '"a"",=1"'],
])('the export keeps %j from becoming a formula', (reason, cell) => {
  const sale = {
    createdAt: 0,
    paymentInfo: { token: usdc.address, maxAmount: 1n },
    amounts: { held: 0n, released: 0n, refunded: 1n },
    verdict: { pass: false, reason },
  }
  expect(salesCsv([sale], [usdc]).split(',0.000001,fail,')[1]).toBe(cell)
})

test.each([
  ['open', undefined, { held: 9_000_000n }, '0.00,0.00,0.00,0.00'],
  ['returned', undefined, { refunded: 9_000_000n }, '0.00,0.00,0.00,0.00'],
  ['closed', 3_000_000n, { held: 3_000_000n, unclaimed: 6_000_000n }, '3.00,3.00,0.00,0.00'],
  ['split', 3_000_000n, { released: 2_000_000n, refunded: 7_000_000n }, '3.00,0.00,2.00,1.00'],
])('the export counts only the claim of a tab that is %s', (_name, claim, amounts, cells) => {
  const sale = {
    createdAt: 0,
    kind: 'tab',
    claim,
    paymentInfo: { token: usdc.address, maxAmount: 9_000_000n },
    amounts: { held: 0n, released: 0n, refunded: 0n, ...amounts },
  }
  expect(salesCsv([sale], [usdc])).toContain(`${usdc.address},${cells},`)
})

test('the export follows the cursor to the last page, and lists a payment once', async () => {
  const [a, b, c] = ['0xa', '0xb', '0xc'].map((paymentHash) => ({ paymentHash }))
  const pages = {
    1: { items: [a, b], cursor: '2' },
    2: { items: [], cursor: '3' },
    3: { items: [b, c] },
  }
  const listPayments = async ({ cursor = '1' }) => pages[cursor]
  expect(await listEverySale({ listPayments })).toEqual([a, b, c])
})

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

test('a reason waits for its case to open, and not for ever', async () => {
  const stages = [undefined, 'closed', 'merchant']
  const notes = []
  const api = {
    async getCase() {
      const stage = stages.shift()
      if (!stage) throw new ArbiterApiError('No such case.', 404)
      return { stage }
    },
    addNote: async (_, note) => notes.push([note, stages.length]),
  }
  const patience = { attempts: 3, pauseMs: 0 }

  await sendReason(api, key, 'Late.', patience)
  await expect(sendReason(api, key, 'Lost.', patience)).rejects.toThrow(/not opened the case/)
  expect(notes).toEqual([['Late.', 0]])
})

test('a file’s name cannot hide its extension', () => {
  expect(plainFileName('../invoice\u202efdp.exe')).toBe('.._invoice_fdp.exe')
})

test('only known pages and whole hashes are routes', () => {
  expect(parseRoute('', 'review')).toEqual({ section: 'review' })
  expect(parseRoute(`#/sales/${key}`, 'review')).toEqual({ section: 'sales', id: key })
  for (const fragment of ['#/other', '#/sales/0x12', `#/sales/${key}/more`])
    expect(parseRoute(fragment, 'review')).toBeUndefined()
})
