import { expect, test } from 'vitest'
import { listEverySale, salesCsv } from './csv.js'

const usdc = { address: `0x${'11'.repeat(20)}`, symbol: 'USDC', decimals: 6 }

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
