import { computePaymentInfoHash } from '@recourse/core'
import { caseBecomes, openArbiter } from './arbiter.js'
import { setUpParties, USDC } from './chain.js'

/** A payment of 10 USDC, of which the payer asks for 8. */
export async function openDispute(
  devnet,
  config = {},
  { terms = {}, before = async (_parties, _info) => {} } = {},
) {
  const parties = await setUpParties(devnet, { terms })
  const { accounts, payer, pay } = parties
  const service = await openArbiter(devnet, config, accounts.arbiter)
  const paymentInfo = await pay()
  await before(parties, paymentInfo)
  await payer.refund.request(paymentInfo, 8n * USDC)

  const key = computePaymentInfoHash(paymentInfo, devnet.deployment)
  const api = {
    payer: service.as(accounts.payer),
    merchant: service.as(accounts.merchant),
    reviewer: service.as(accounts.arbiter),
  }
  const becomes = (fields) => caseBecomes(api.payer, key, fields)
  return {
    ...parties,
    service,
    paymentInfo,
    key,
    api,
    becomes,
    opened: await becomes({ stage: 'merchant', amount: 8n * USDC }),
    reject: () =>
      api.merchant.respond({ key, revision: 1n }, { kind: 'reject', message: 'It was right.' }),
    rule: async (amount, changes = {}) =>
      (
        await api.reviewer.rule([
          {
            key,
            amount,
            reasons: 'Half was wrong.',
            revision: (await api.reviewer.getCase(key)).revision,
            ...changes,
          },
        ])
      )[0],
    /** What the payer has back, and what the merchant has, in whole USDC. */
    async outcome() {
      const { payer, merchant } = await parties.balances()
      return [Number(payer - 90n * USDC) / 1e6, Number(merchant) / 1e6]
    },
  }
}
