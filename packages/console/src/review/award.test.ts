import { expect, test } from 'vitest'
import { awardOf } from './award.js'

const usdc = { address: `0x${'11'.repeat(20)}`, symbol: 'USDC', decimals: 6 }

test('a reviewer can accept, modify or override a proposal', () => {
  const refundCase = { amount: 9000n, proposal: { amount: 4000n } }
  const awards = ['proposal', 'part', 'full', 'deny', undefined].map(
    (basis) => awardOf(refundCase, basis, '0.005', usdc).amount,
  )
  expect(awards).toEqual([4000n, 5000n, 9000n, 0n, undefined])
})
