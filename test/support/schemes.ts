import { x402Client } from '@x402/core/client'
import { ExactEvmScheme } from '@x402/evm/exact/client'
import { privateKeyToAccount } from 'viem/accounts'
import { openShop, signFor, spent, stateOf } from './shop.js'
import { challengeOf, headersOf, NETWORK } from './stock.js'
import { rawTabAt } from './tabs.js'

export const PRICE = 10_000n

/** The headers of an `exact` payment from upstream's client. */
export async function signExact(devnet, url, { address, privateKey } = devnet.accounts.payer) {
  const signer = { ...privateKeyToAccount(privateKey), address }
  const client = new x402Client()
    .register(NETWORK, new ExactEvmScheme(signer))
    .setSpendControls({ allowedAssets: [{ network: NETWORK, asset: devnet.usdc.address }] })
  return headersOf(await client.createPaymentPayload(await challengeOf(url)))
}

/** For each kind of sale, what a route needs for it, and how to sign one payment. On a tab, `settle` closes it and gives its claim. */
const kinds = {
  escrow: { route: {}, sign: (devnet, url) => signFor(devnet, url) },
  tab: {
    route: { tab: true },
    async sign(devnet, url) {
      const tab = await rawTabAt(devnet, url)
      const voucher = await tab.sign(1, PRICE)
      const settle = async () => {
        await tab.present(tab.sign(0, 0n))
        return (await stateOf(devnet, tab.payment)).tab.claim ?? 0n
      }
      return { present: (to = url) => tab.present(voucher, to), settle }
    },
  },
  exact: {
    route: { exact: true },
    async sign(devnet, url) {
      const headers = await signExact(devnet, url)
      return { present: (to = url) => fetch(to, { headers }) }
    },
  },
  granted: {
    route: { grant: () => true },
    sign: async (_devnet, url) => ({ present: (to = url) => fetch(to) }),
  },
}

/** A route, and one payment for it of this kind. `cost` is what the payer has paid for it, by the chain. */
export async function openSale(devnet, kind, { route = {}, ...rest } = {}) {
  const shop = await openShop(devnet, { route: { ...kinds[kind].route, ...route }, ...rest })
  const { present, settle } = await kinds[kind].sign(devnet, shop.url)
  return { ...shop, present, cost: settle ?? (() => spent(devnet)) }
}
