// Counts the RPC calls of each server over two real minutes, with default options, under Base Sepolia's chain id.
// Health and metrics are polled every five seconds. Usage: npm run bench:rpc
import { setTimeout as sleep } from 'node:timers/promises'
import { createArbiterApp, startArbiter } from '@recourse/arbiter/server'
import { createEscrowFetch } from '@recourse/client'
import { setDelegate } from '@recourse/core'
import { startDevnet } from '@recourse/devnet'
import { createFacilitatorApp, startFacilitator } from '@recourse/facilitator'
import { createPaywall } from '@recourse/merchant/server'
import { createOracleApp, startOracle } from '@recourse/oracle'
import { openRuntime } from '@recourse/runtime'
import { createPublicClient, http } from 'viem'

const MINUTES = 2
const WARM_UP_SECONDS = 45
const POLL_MS = 5000

const devnet = await startDevnet({ network: 'base-sepolia' })
const { deployment, operators, accounts } = devnet
const runtime = await openRuntime({ dataDir: false })
const servers = []

/** Starts a server on a key of its own. `open` resolves to the server and a function that polls it. */
async function start(name, open) {
  const connection = devnet.connect(await devnet.createAccount({ eth: '10' }))
  const methods = []
  const transport = http(devnet.rpcUrl, {
    onFetchRequest: (_request, { body }) => void methods.push(JSON.parse(body).method),
  })
  const publicClient = createPublicClient({ chain: connection.publicClient.chain, transport })
  servers.push({ name, methods, ...(await open({ ...connection, publicClient, runtime })) })
}

const withApp = (server, app) => ({
  server,
  poll: () => Promise.all(['/health', '/metrics'].map((path) => app.request(path))),
})

/** Its key is a delegate, which is the costlier set-up to check. */
const paywallWith = (sales) => async (config) => {
  const receiver = await devnet.createAccount({ eth: '1' })
  const delegation = { deployment, delegate: config.walletClient.account.address, allowed: true }
  for (const operatorAddress of [operators.marketplace, operators.tab])
    await setDelegate(devnet.connect(receiver).walletClient, { ...delegation, operatorAddress })

  const own = { operatorAddress: operators.marketplace, receiver: receiver.address }
  const server = await createPaywall({ ...config, ...own })
  const shop = server.protect({ price: '$0.01' }, () => new Response('sold'))
  const fetch = (input, init) => shop(new Request(input, init))
  const pay = createEscrowFetch({ ...devnet.connect(accounts.payer), fetch })
  for (let count = 0; count < sales; count++) await (await pay('http://localhost/')).text()
  return { server, poll: () => Promise.all([server.health(), server.metrics()]) }
}

await start('paywall, nothing open', paywallWith(0))
await start('paywall, payments waiting', paywallWith(5))
await start('facilitator', async (config) => {
  const server = await startFacilitator(config)
  return withApp(server, createFacilitatorApp(server))
})
await start('arbiter', async (config) => {
  const server = await startArbiter(config)
  return withApp(server, createArbiterApp(server, { publicUrl: 'http://localhost' }))
})
await start('oracle', async (config) => {
  const server = await startOracle({ ...config, engine: { async sweep() {} } })
  return withApp(server, createOracleApp(server))
})

const polling = setInterval(() => Promise.all(servers.map(({ poll }) => poll())), POLL_MS)
await sleep(WARM_UP_SECONDS * 1000)
for (const { methods } of servers) methods.length = 0
await sleep(MINUTES * 60_000)

for (const { name, methods } of servers) {
  const rateOf = (method) => methods.filter((each) => each === method).length / MINUTES
  const parts = [...new Set(methods)].map((method) => `${method} ${rateOf(method)}`)
  console.log(`${name}: ${methods.length / MINUTES} calls a minute (${parts.join(', ')})`)
}

clearInterval(polling)
for (const { server } of servers) await server.close()
await runtime.close()
await devnet.close()
