import { connect } from '@recourse/core'
import { x402Facilitator } from '@x402/core/facilitator'
import { x402ResourceServer } from '@x402/core/server'
import { ExactEvmScheme as FacilitatorScheme } from '@x402/evm/exact/facilitator'
import { ExactEvmScheme as ServerScheme } from '@x402/evm/exact/server'
import { ExactEvmSchemeV1 } from '@x402/evm/exact/v1/facilitator'
import { paymentMiddleware } from '@x402/hono'
import { Hono } from 'hono'
import { evm as evmServer, Mppx as MppxServer } from 'mppx/server'
import { parseAbi, publicActions } from 'viem'
import { afterEach, onTestFinished, vi } from 'vitest'
import { serveFetch } from './http.js'
import { NETWORK, stockFacilitatorSigner } from './stock.js'

/** Other people's servers, each selling one route for 0.01 USDC to the devnet's merchant. */
export function peersOn(devnet) {
  const { accounts, usdc, rpcUrl } = devnet
  const payTo = accounts.merchant.address
  const domain = { name: usdc.name, version: usdc.version }
  const PRICE = 10_000n
  const setChainId = (id) =>
    devnet.publicClient.request({ method: 'anvil_setChainId', params: [id] })
  afterEach(() => setChainId(devnet.chainId))

  async function serveExact(handler) {
    const facilitator = new x402Facilitator().register(
      NETWORK,
      new FacilitatorScheme(stockFacilitatorSigner(devnet)),
    )
    const server = new x402ResourceServer({
      verify: (payload, requirements) => facilitator.verify(payload, requirements),
      settle: (payload, requirements) => facilitator.settle(payload, requirements),
      getSupported: async () => facilitator.getSupported(),
    }).register(NETWORK, new ServerScheme())

    const price = { asset: usdc.address, amount: `${PRICE}`, extra: domain }
    const accepts = { scheme: 'exact', network: NETWORK, payTo, price }
    const app = new Hono().get('/', paymentMiddleware({ 'GET /': { accepts } }, server), handler)
    return { url: await serveFetch(app.fetch) }
  }

  /** Version 1 knows only named networks, so the devnet takes Base Sepolia's chain id. The payer has no deployment there. */
  async function serveExactV1(handler) {
    const network = 'base-sepolia'
    await setChainId(84_532)
    function connectAs({ privateKey }) {
      const connection = connect({ network, rpcUrl, privateKey })
      connection.walletClient.pollingInterval = 25
      return connection
    }
    const client = connectAs(accounts.facilitator).walletClient.extend(publicActions)
    const scheme = new ExactEvmSchemeV1({ ...client, getAddresses: () => [client.account.address] })

    const url = await serveFetch(async (request) => {
      const offer = {
        scheme: 'exact',
        network,
        maxAmountRequired: `${PRICE}`,
        resource: request.url,
        description: '',
        mimeType: 'application/json',
        payTo,
        maxTimeoutSeconds: 60,
        asset: usdc.address,
        extra: domain,
      }
      const refuse = (error) =>
        Response.json({ x402Version: 1, error, accepts: [offer] }, { status: 402 })
      const header = request.headers.get('X-PAYMENT')
      if (!header) return refuse('X-PAYMENT header is required')

      const payload = JSON.parse(atob(header))
      const { isValid, invalidReason } = await scheme.verify(payload, offer)
      if (!isValid) return refuse(invalidReason)
      const response = await handler()
      if (!response.ok) return response
      const { success, errorReason } = await scheme.settle(payload, offer)
      return success ? response : refuse(errorReason)
    })
    return { url, config: { ...connectAs(accounts.payer), tokens: [usdc] } }
  }

  async function transfer({ payload }) {
    const { from, to, value, validAfter, validBefore, nonce, signature } = payload
    const signer = stockFacilitatorSigner(devnet)
    const hash = await signer.writeContract({
      address: usdc.address,
      abi: parseAbi([
        'function transferWithAuthorization(address, address, uint256, uint256, uint256, bytes32, bytes)',
      ]),
      args: [from, to, BigInt(value), BigInt(validAfter), BigInt(validBefore), nonce, signature],
    })
    await signer.waitForTransactionReceipt({ hash })
    return { reference: hash }
  }

  async function serveMppx(handler, charge = { scope: 'GET /' }) {
    // It prints each settlement that fails.
    const printing = vi.spyOn(console, 'error').mockImplementation(() => {})
    onTestFinished(() => printing.mockRestore())
    const method = evmServer.charge({
      currency: usdc.address,
      chainId: devnet.chainId,
      decimals: usdc.decimals,
      authorization: domain,
      recipient: payTo,
      settle: transfer,
    })
    const mppx = MppxServer.create({ methods: [method], secretKey: 'k'.repeat(32) })
    const url = await serveFetch(async (request) => {
      const result = await mppx.evm.charge({ amount: '0.01', ...charge })(request)
      return result.status === 402 ? result.challenge : result.withReceipt(await handler())
    })
    return { url }
  }

  return { serveExact, serveExactV1, serveMppx, setChainId }
}
