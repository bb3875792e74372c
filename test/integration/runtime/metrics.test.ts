import { createArbiterApp, startArbiter } from '@recourse/arbiter/server'
import { createOracleApp, startOracle } from '@recourse/oracle'
import { formatEther } from 'viem'
import { expect, test } from 'vitest'
import { useDevnet } from '../../support/chain.js'
import { closeAfterTest, testRuntime } from '../../support/runtime.js'

const devnet = await useDevnet()
const account = devnet.accounts.arbiter
const KEY = 'a-key-of-some-length'

async function start(startServer, config = {}) {
  const { runtime } = await testRuntime()
  return closeAfterTest(await startServer({ ...devnet.connect(account), runtime, ...config }))
}

const openArbiter = async (options) =>
  createArbiterApp(await start(startArbiter), { publicUrl: 'http://localhost', ...options })
// It is given no work, so it needs no containers.
const openOracle = async (options) =>
  createOracleApp(await start(startOracle, { engine: { async sweep() {} } }), options)

test.each([
  ['arbiter', openArbiter, 'tasks'],
  ['oracle', openOracle, 'reviews'],
])(
  "the %s's metrics have its timings and its gas, for those with a key",
  async (_, open, queue) => {
    const app = await open({ apiKeys: [KEY] })
    const balance = await devnet.publicClient.getBalance(account)

    expect(await (await app.request('/health')).json()).toMatchObject({
      status: 'ready',
      ready: true,
      checks: ['database', 'rpc', 'gas', 'follower', 'loops'].map((name) => ({ name, ok: true })),
    })
    expect((await app.request('/metrics')).status).toBe(401)
    const metrics = await app.request('/metrics', { headers: { Authorization: `Bearer ${KEY}` } })
    const text = await metrics.text()
    expect(text).toContain('recourse_http_request_seconds_count{route="/health",status="200"} 1')
    expect(text).toContain('recourse_follower_lag_blocks 0')
    expect(text).toContain(`recourse_queue_age_seconds{queue="${queue}"} 0`)
    expect(text).toContain(`recourse_gas_balance_ether ${Number(formatEther(balance))}`)
  },
)

test("the oracle's OpenAPI document has its routes, with their media types", async () => {
  const { paths } = await (await (await openOracle()).request('/openapi.json')).json()

  expect(Object.keys(paths)).toEqual([
    '/health',
    '/logs/{hash}',
    '/ipfs/{cid}',
    '/content/{uid}',
    '/metrics',
  ])
  expect(paths['/ipfs/{cid}'].get.responses[200].content).toEqual({
    'application/vnd.ipld.car': {},
  })
  expect(paths['/content/{uid}'].put.requestBody.content).toEqual({
    'application/octet-stream': {},
  })
})
