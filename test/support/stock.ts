import { x402Client } from '@x402/core/client'
import { x402Facilitator } from '@x402/core/facilitator'
import { decodePaymentRequiredHeader, encodePaymentSignatureHeader } from '@x402/core/http'
import { AuthCaptureEvmScheme as ClientScheme } from '@x402/evm/auth-capture/client'
import { AuthCaptureEvmScheme as FacilitatorScheme } from '@x402/evm/auth-capture/facilitator'
import { Hono } from 'hono'
import { publicActions } from 'viem'
import { privateKeyToAccount } from 'viem/accounts'
import { serveFetch } from './http.js'

export const NETWORK = 'eip155:31337'

/** Upstream's client, with nothing of ours in it. The account's address may be that of a wallet that its key owns. */
export function stockClient(devnet, account, asset = devnet.usdc.address) {
  return new x402Client()
    .register(
      NETWORK,
      new ClientScheme({ ...privateKeyToAccount(account.privateKey), address: account.address }),
    )
    .setSpendControls({ allowedAssets: [{ network: NETWORK, asset }] })
}

export async function challengeOf(url, init?) {
  const response = await fetch(url, init)
  await response.arrayBuffer()
  return decodePaymentRequiredHeader(response.headers.get('PAYMENT-REQUIRED'))
}

export const headersOf = (payload) => ({
  'PAYMENT-SIGNATURE': encodePaymentSignatureHeader(payload),
})

/** A payment for `url` from upstream's client. `edit` may change the offer before it is signed. */
export async function stockPayload(devnet, account, url, edit = (_offer) => {}, init?) {
  const challenge = await challengeOf(url, init)
  edit(challenge.accepts[0])
  return stockClient(devnet, account, challenge.accepts[0].asset).createPaymentPayload(challenge)
}

export function stockFacilitatorSigner(devnet) {
  const client = devnet.connect(devnet.accounts.facilitator).walletClient.extend(publicActions)
  return { ...client, getAddresses: () => [client.account.address] }
}

/** Upstream's facilitator behind the three routes of the specification. */
export function serveStockFacilitator(devnet, ...addresses) {
  const operators = addresses.map((address) => ({ address, operatorType: 'custom' }))
  const facilitator = new x402Facilitator().register(
    NETWORK,
    new FacilitatorScheme(stockFacilitatorSigner(devnet), { operators }),
  )

  const app = new Hono().get('/supported', (c) => c.json(facilitator.getSupported()))
  for (const method of ['verify', 'settle']) {
    app.post(`/${method}`, async (c) => {
      const { paymentPayload, paymentRequirements } = await c.req.json()
      return c.json(await facilitator[method](paymentPayload, paymentRequirements))
    })
  }
  return serveFetch(app.fetch)
}
