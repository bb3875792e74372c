// One side of a benchmark: a Hono merchant with its facilitator in the same process, and every default left on.
import { serve } from '@hono/node-server'
import { connect, getChainConfig } from '@recourse/core'
import { paid } from '@recourse/merchant/hono'
import { createPaywall } from '@recourse/merchant/server'
import { x402Facilitator } from '@x402/core/facilitator'
import { x402ResourceServer } from '@x402/core/server'
import { ExactEvmScheme as FacilitatorScheme } from '@x402/evm/exact/facilitator'
import { ExactEvmScheme as ServerScheme } from '@x402/evm/exact/server'
import { paymentMiddleware } from '@x402/hono'
import { Hono } from 'hono'
import { createWalletClient, http, nonceManager, publicActions } from 'viem'
import { privateKeyToAccount } from 'viem/accounts'
import { anvil } from 'viem/chains'

const { side, rpcUrl, privateKey, operatorAddress } = JSON.parse(process.env.BENCH)
const network = `eip155:${anvil.id}`

async function ours(route = { price: '$0.01' }) {
  const connection = connect({ network: 'anvil', rpcUrl, privateKey })
  return paid(await createPaywall({ ...connection, operatorAddress }), route)
}

const tabs = () => ours({ price: '$0.001', tab: true })

function upstream() {
  const account = privateKeyToAccount(privateKey, { nonceManager })
  // At viem's default of four seconds, a missed receipt would be all that this measures.
  const options = { account, chain: anvil, transport: http(rpcUrl), pollingInterval: 10 }
  const client = createWalletClient(options).extend(publicActions)
  const signer = { ...client, getAddresses: () => [account.address] }
  const facilitator = new x402Facilitator().register(network, new FacilitatorScheme(signer))

  const server = new x402ResourceServer({
    verify: (payload, requirements) => facilitator.verify(payload, requirements),
    settle: (payload, requirements) => facilitator.settle(payload, requirements),
    getSupported: async () => facilitator.getSupported(),
  }).register(network, new ServerScheme())

  const { address, name, version } = getChainConfig('anvil').usdc
  const price = { asset: address, amount: '10000', extra: { name, version } }
  const accepts = { scheme: 'exact', network, payTo: account.address, price }
  return paymentMiddleware({ 'GET /weather': { accepts } }, server)
}

const weather = (c) => c.json({ sky: 'clear' })

const app = new Hono()
  .get('/usage', (c) => {
    const { user, system } = process.cpuUsage()
    globalThis.gc()
    return c.json({ ...process.memoryUsage(), cpuMs: (user + system) / 1000 })
  })
  .get('/weather', await { ours, tabs, upstream }[side](), weather)
  .get('/unpaid', weather)

serve({ fetch: app.fetch, port: 0, hostname: '127.0.0.1' }, ({ port }) => process.send(port))
process.once('disconnect', () => process.exit())
