import { createEscrowFetch } from '@recourse/client'
import { getState } from '@recourse/core'
import { parseOffer, readCredential } from '@recourse/core/internal/x402'
import { createFacilitatorApp, startFacilitator } from '@recourse/facilitator'
import { createPaywall } from '@recourse/merchant/server'
import { serveFetch } from './http.js'
import { closeAfterTest, testRuntime } from './runtime.js'
import { headersOf, stockPayload } from './stock.js'

/** A paywall on the devnet's marketplace operator, with its warnings and errors collected. */
export async function openPaywall(devnet, config = {}) {
  const { runtime, errors } = await testRuntime()
  const paywall = await createPaywall({
    ...devnet.connect(devnet.accounts.merchant),
    operatorAddress: devnet.operators.marketplace,
    runtime,
    keeper: false,
    ...config,
  })
  closeAfterTest(paywall)
  return { paywall, errors }
}

/** Our facilitator on a server of its own. */
export async function openFacilitator(devnet, config = {}, options = {}) {
  const { runtime, errors, logs } = await testRuntime()
  const facilitator = await startFacilitator({
    ...devnet.connect(devnet.accounts.facilitator),
    runtime,
    index: false,
    ...config,
  })
  closeAfterTest(facilitator)
  const app = createFacilitatorApp(facilitator, options)
  return { facilitator, app, errors, logs, url: await serveFetch(app.fetch) }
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

/** Where a payment stands on chain. */
export const stateOf = (devnet, { paymentInfo }) => getState(devnet.publicClient, { paymentInfo })

/** A payment for `url` that upstream's client has signed, and a function that presents it. */
export async function signFor(devnet, url, account = devnet.accounts.payer) {
  const payload = await stockPayload(devnet, account, url)
  const authorization = readCredential(
    parseOffer(payload.accepted),
    payload.payload,
    devnet.deployment,
  )
  const present = (to = url, init = {}) =>
    fetch(to, { ...init, headers: { ...headersOf(payload), ...init.headers } })
  return { ...authorization, authorization, payload, present }
}
