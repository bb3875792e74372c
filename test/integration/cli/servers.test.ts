import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { openRuntime } from '@recourse/runtime'
import { Webhook } from 'standardwebhooks'
import { expect, onTestFinished, test } from 'vitest'
import { DAY, useDevnet } from '../../support/chain.js'
import { runCli, scratchDir, startCli } from '../../support/cli.js'
import { serveFetch } from '../../support/http.js'
import { startPostgres } from '../../support/postgres.js'
import { closeAfterTest, eventually, seedDataDir } from '../../support/runtime.js'
import { openShop, payingFetch, signFor, stateOf } from '../../support/shop.js'
import { openTabShop, TICK, tabAt } from '../../support/tabs.js'
import { smartWallet } from '../../support/wallets.js'

const devnet = await useDevnet()
const { accounts } = devnet
const RPC_URL = devnet.rpcUrl
const operator = `--operator=${devnet.operators.marketplace}`

async function start(args, options) {
  const server = await startCli(args, options)
  onTestFinished(() => server.stop())
  return server
}

test('`facilitator` serves a listed token behind a key from .env, logs JSON lines, and holds its folder', async () => {
  const token = await devnet.deployToken({ name: 'Euro', decimals: 2 }, accounts.payer.address)
  const cwd = scratchDir()
  seedDataDir(join(cwd, '.recourse'))
  const key = 'the-second-api-key'
  writeFileSync(
    join(cwd, '.env'),
    `RPC_URL=${RPC_URL}\r\nPRIVATE_KEY=${accounts.facilitator.privateKey}\r\nAPI_KEYS=the-first-api-key, ${key}\r\n`,
  )
  const { info, stop, stderr } = await start(
    ['facilitator', '--port=0', '--token', token.address],
    { cwd },
  )
  const second = runCli(['facilitator', '--port=0'], { cwd })
  const { url } = await openShop(devnet, {
    config: { token, facilitator: info.url, facilitatorApiKey: key },
  })

  expect((await payingFetch(devnet, { tokens: [token] })(url)).status).toBe(200)
  expect((await fetch(`${info.url}/metrics`)).status).toBe(401)
  expect(await second).toMatchObject({
    code: 1,
    stderr: expect.stringMatching(/in use by another process/),
  })
  expect(await stop()).toBe(0)
  const logs = (await stderr).trim().split('\n').map(JSON.parse)
  expect(logs).toContainEqual(expect.objectContaining({ route: '/settle', status: 200 }))
  expect(await stderr).not.toMatch(new RegExp(`${key}|[\\da-f]{64}`))
})

test('`facilitator --wallet-factories` deploys a wallet of that factory', async () => {
  const { address, factory, wrap } = await smartWallet(devnet, accounts.payer.address, {
    deployed: false,
  })
  const cwd = scratchDir()
  seedDataDir(join(cwd, '.recourse'))
  const env = { RPC_URL, PRIVATE_KEY: accounts.facilitator.privateKey }
  const { info } = await start(['facilitator', '--port=0', `--wallet-factories=${factory}`], {
    cwd,
    env,
  })
  const { url } = await openShop(devnet, { config: { facilitator: info.url } })
  const { payload, present } = await signFor(devnet, url, { ...accounts.payer, address })
  payload.payload.signature = wrap(payload.payload.signature)

  expect((await present()).status).toBe(200)
  expect(await devnet.balanceOf(address)).toBe(990_000n)
})

test("`keeper` releases a paywall's sales from another process, sends its webhooks and closes its tabs", async (context) => {
  const databaseUrl = await startPostgres(context)
  const secret = `whsec_${btoa('thirty-two bytes of secret text.')}`
  const types = []
  const WEBHOOK_URL = await serveFetch(async (request) => {
    types.push(
      new Webhook(secret).verify(await request.text(), Object.fromEntries(request.headers)).type,
    )
    return new Response()
  })
  const env = {
    RPC_URL,
    WEBHOOK_URL,
    WEBHOOK_SECRET: secret,
    API_KEYS: 'a-key-for-the-metrics',
    DATABASE_URL: databaseUrl,
    PRIVATE_KEY: accounts.merchant.privateKey,
  }
  // Together, so that both find the database empty.
  const [runtime, keeper] = await Promise.all([
    openRuntime({ databaseUrl }),
    start(['keeper', operator, '--tab-idle=600', '--port=0'], { env }),
  ])
  closeAfterTest(runtime)
  const { url, paywall } = await openTabShop(devnet, { config: { runtime } })
  const { payment } = await payingFetch(devnet)(url)
  await devnet.warp(DAY + 200)

  await eventually(() => expect(types.toSorted()).toEqual(['payment.held', 'payment.released']))
  expect((await stateOf(devnet, payment)).status).toBe('released')

  const tab = await tabAt(devnet, url)
  await tab.fetch('/')
  await runtime.executeSql("update recourse.tabs set used_at = now() - interval '11 minutes'")
  await eventually(async () => expect((await stateOf(devnet, tab.payment)).tab.claim).toBe(TICK))

  const get = (path, key = '') =>
    fetch(keeper.info.url + path, { headers: { Authorization: `Bearer ${key}` } })
  expect(await (await get('/health')).json()).toMatchObject({ status: 'ready', ready: true })
  expect((await paywall.health()).ready).toBe(true)
  expect((await get('/metrics')).status).toBe(401)
  expect(await (await get('/metrics', env.API_KEYS)).text()).toContain(
    'recourse_held_tokens 0.001\n',
  )
  expect(await keeper.stop()).toBe(0)
})

test('instances that start together on an empty database all start', async (context) => {
  const databaseUrl = await startPostgres(context)
  const started = await Promise.allSettled(
    Array.from({ length: 6 }, () => openRuntime({ databaseUrl }).then(closeAfterTest)),
  )

  expect(started.map(({ reason }) => reason)).toEqual(Array(6).fill(undefined))
})

test('each mistake in setting up a server gives one line that names it, and no password', async () => {
  const closed = (await serveFetch(() => new Response())).replace(
    'http://',
    'postgres://ann:hunter2@',
  )
  const cases = [
    [
      ['facilitator'],
      { DATABASE_URL: 'mysql://ann:hunter2@127.0.0.1/' },
      /must start with postgres/,
    ],
    [['facilitator'], { DATABASE_URL: closed }, /Cannot open the database/],
    [['facilitator', '--token', accounts.payer.address], {}, /does not answer as an ERC-20 token/],
    [['facilitator', '--max-fee-gwei=lots'], {}, /number above zero/],
    [
      ['keeper', operator],
      { WEBHOOK_SECRET: 'hunter2' },
      /WEBHOOK_URL and WEBHOOK_SECRET go together/,
    ],
    [['keeper', operator], { LOG_LEVEL: 'loud' }, /Invalid LOG_LEVEL/],
  ]

  for (const [args, settings, cause] of cases) {
    const env = { RPC_URL, PRIVATE_KEY: accounts.merchant.privateKey, ...settings }
    const { code, stderr } = await runCli(args, { env, cwd: scratchDir() })
    expect([code, stderr.trim().split('\n').at(-1)]).toEqual([1, expect.stringMatching(cause)])
    expect(stderr).not.toContain('hunter2')
  }
})
