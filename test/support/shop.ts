import { createEscrowFetch } from '@recourse/client'
import { createPaywall } from '@recourse/merchant/server'
import { serveFetch } from './http.js'

/** A paywall on the devnet's marketplace operator, with its errors collected. */
export async function openPaywall(devnet, config = {}) {
  const errors = []
  const paywall = await createPaywall({
    ...devnet.connect(devnet.accounts.merchant),
    operatorAddress: devnet.operators.marketplace,
    onError: (error) => errors.push(error),
    ...config,
  })
  return { paywall, errors }
}

/** One paid route on a server of its own, which counts its handler's runs. */
export async function openShop(
  devnet,
  {
    config = {},
    route = {},
    handler = (_request?, _sale?) => Response.json({ sky: 'clear' }),
  } = {},
) {
  const { paywall, errors } = await openPaywall(devnet, config)
  const sales = []
  const url = await serveFetch(
    paywall.protect({ price: '$0.01', ...route }, (request, sale) => {
      sales.push(sale)
      return handler(request, sale)
    }),
  )
  return { url, sales, errors, paywall }
}

export function payingFetch(devnet, config = {}) {
  return createEscrowFetch({ ...devnet.connect(devnet.accounts.payer), ...config })
}

/** How much the devnet's payer has parted with. */
export async function spent(devnet) {
  return 1_000_000_000n - (await devnet.balanceOf(devnet.accounts.payer.address))
}
