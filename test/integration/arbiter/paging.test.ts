import { expect, test } from 'vitest'
import { openArbiter } from '../../support/arbiter.js'
import { setUpParties, USDC, useDevnet } from '../../support/chain.js'
import { eventually } from '../../support/runtime.js'

const devnet = await useDevnet()

test('a list goes on from its cursor whatever is added meanwhile, and still takes an offset', async () => {
  const { accounts, pay, payer } = await setUpParties(devnet)
  const api = (await openArbiter(devnet, {}, accounts.arbiter)).as(accounts.merchant)
  const payments = (query) => api.listPayments({ role: 'merchant', ...query })
  const cases = (query) => api.listCases({ role: 'merchant', ...query })
  const amountsOf = ({ items }) => items.map(({ paymentInfo }) => paymentInfo.maxAmount / USDC)
  for (const amount of [1n, 2n, 3n]) await payer.refund.request(await pay(amount * USDC))
  await eventually(async () => expect((await cases({})).items).toHaveLength(3))

  const first = await payments({ limit: 2 })
  await pay(4n * USDC)
  await eventually(async () => expect((await payments({})).items).toHaveLength(4))
  const second = await payments({ limit: 2, cursor: first.cursor })

  expect([first, second].map(amountsOf)).toEqual([[3n, 2n], [1n]])
  expect(second.cursor).toBeUndefined()
  expect(amountsOf(await payments({ cursor: '2' }))).toEqual([2n, 1n])
  const rest = amountsOf(await cases({})).slice(1)
  for (const cursor of ['1', (await cases({ limit: 1 })).cursor])
    expect(amountsOf(await cases({ cursor }))).toEqual(rest)
  await expect(payments({ cursor: '1-x' })).rejects.toThrow(/cursor of an earlier page/)
})
