import { createArbiterClient } from '@recourse/arbiter'
import { createPayerClient } from '@recourse/client'
import {
  deployDeliveryProtectionOperator,
  deployMarketplaceOperator,
  deployTabOperator,
  relayThrough,
  type TabTerms,
} from '@recourse/core'
import { type Devnet, type DevnetOptions, startDevnet } from '@recourse/devnet'
import { createMerchantClient } from '@recourse/merchant'
import { afterAll, afterEach } from 'vitest'
import { closeRuntime, resetServers } from './runtime.js'

export const HOUR = 3600
export const DAY = 24 * HOUR
export const USDC = 1_000_000n

/** A chain for one test file. Its state and clock go back after each test, once the test's servers have stopped. */
export async function useDevnet(options?: DevnetOptions) {
  const devnet = await startDevnet(options)
  const restore = await devnet.snapshot()
  afterEach(async () => {
    await resetServers()
    await restore()
  })
  afterAll(closeRuntime)
  afterAll(devnet.close)
  return devnet
}

/** A fresh payer, merchant and operator. With `relayed`, no party holds any ETH. */
export async function setUpParties(
  devnet: Devnet,
  { relayed = false, kind = 'marketplace', terms = {} } = {},
) {
  const eth = relayed ? '0' : '10'
  const accounts = {
    payer: await devnet.createAccount({ usdc: '100', eth }),
    merchant: await devnet.createAccount({ eth }),
    arbiter: await devnet.createAccount({ eth }),
  }
  const sponsor = devnet.connect(devnet.accounts.facilitator)
  const deploy = {
    marketplace: deployMarketplaceOperator,
    delivery: deployDeliveryProtectionOperator,
    tab: deployTabOperator,
  }[kind]
  const { operatorAddress } = await deploy(sponsor.walletClient, {
    arbiter: accounts.arbiter.address,
    ...terms,
  })

  const relay = relayed ? relayThrough(sponsor.walletClient) : undefined
  const configOf = (account) => ({ ...devnet.connect(account), operatorAddress, relay })
  const payer = createPayerClient(configOf(accounts.payer))
  const stranger = createMerchantClient({ ...sponsor, operatorAddress })

  async function sign(amount = 10n * USDC, tab?: TabTerms) {
    return payer.payment.sign(
      await payer.payment.create({ receiver: accounts.merchant.address, amount, tab }),
    )
  }

  return {
    accounts,
    operatorAddress,
    payer,
    merchant: createMerchantClient(configOf(accounts.merchant)),
    arbiter: createArbiterClient(configOf(accounts.arbiter)),
    stranger,
    sign,
    async pay(amount?: bigint, tab?: TabTerms) {
      const authorization = await sign(amount, tab)
      await stranger.payment.authorize(authorization)
      return authorization.paymentInfo
    },
    balances: async () => ({
      payer: await devnet.balanceOf(accounts.payer.address),
      merchant: await devnet.balanceOf(accounts.merchant.address),
    }),
  }
}
