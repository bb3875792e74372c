import { readdirSync } from 'node:fs'
import { deployMarketplaceOperator, setDelegate } from '@recourse/core'
import { MULTICALL3 } from '@recourse/core/internal/chain'
import { openRuntime } from '@recourse/runtime'
import pg from 'pg'
import { parseEther } from 'viem'
import { expect, onTestFinished, test } from 'vitest'
import { openArbiter } from '../../support/arbiter.js'
import { useDevnet } from '../../support/chain.js'
import { scratchDir } from '../../support/cli.js'
import { nodeOf } from '../../support/faults.js'
import { rpcError, rpcResult, serveFetch, serveNode, serveRpcProxy } from '../../support/http.js'
import { commandsOn } from '../../support/operations.js'
import { startPostgres } from '../../support/postgres.js'
import { closeAfterTest, seedDataDir } from '../../support/runtime.js'
import { openFacilitator } from '../../support/shop.js'
import { serveStockFacilitator } from '../../support/stock.js'

const devnet = await useDevnet()
const { accounts, operators } = devnet
const node = nodeOf(devnet)
const API_KEY = 'the-key-of-the-facilitator'

const doctorWith = (settings = {}, operator = operators.marketplace) =>
  commandsOn(devnet, operator, { PRIVATE_KEY: accounts.merchant.privateKey, ...settings })

async function connectTo(connectionString) {
  const client = new pg.Client({ connectionString })
  await client.connect()
  onTestFinished(() => client.end())
  return client
}

test('a sound set-up passes every check, and nothing is sent or created', async (context) => {
  const DATABASE_URL = await startPostgres(context)
  const key = await devnet.createAccount({ eth: '10' })
  const { walletClient } = devnet.connect(accounts.merchant)
  for (const operatorAddress of [operators.marketplace, operators.tab])
    await setDelegate(walletClient, { operatorAddress, delegate: key.address, allowed: true })
  const { url } = await openFacilitator(devnet, {}, { apiKeys: [API_KEY] })
  const cli = doctorWith({
    PRIVATE_KEY: key.privateKey,
    DATABASE_URL,
    FACILITATOR_URL: url,
    FACILITATOR_API_KEY: API_KEY,
    RELAY_URL: `${url}/relay`,
    ARBITER_URL: (await openArbiter(devnet)).url,
  })
  const block = await node.getBlockNumber()

  const { code, stdout } = await cli.run('doctor', `--receiver=${accounts.merchant.address}`)

  const passed = [...stdout.matchAll(/^ok +(.+?) {2}/gm)].map(([, name]) => name)
  expect(passed.join(), stdout).toBe(
    'settings,key,rpc,chain,contracts,token,operator,delegate,tab delegate,gas,database,facilitator,relay,arbiter',
  )
  expect([code, await node.getBlockNumber(), readdirSync(cli.cwd)]).toEqual([0, block, []])
  const database = await connectTo(DATABASE_URL)
  expect(
    (await database.query("select from pg_namespace where nspname like 'recourse%'")).rowCount,
  ).toBe(0)
})

test('it goes on after a failure, and gives the mend for each', async () => {
  const key = await devnet.createAccount()
  const { url } = await openFacilitator(devnet, {}, { apiKeys: [API_KEY] })
  const arbiter = await openArbiter(devnet, {}, accounts.sponsor)
  await node.setCode({ address: MULTICALL3, bytecode: '0x' })

  const { found, failed } = await doctorWith({
    DATABASE_URL: 'mysql://127.0.0.1/shop',
    FACILITATOR_URL: url,
    RELAY_URL: url,
    ARBITER_URL: arbiter.url,
  }).doctor(
    `--signer=${key.address}`,
    `--receiver=${accounts.merchant.address}`,
    `--token=${key.address}`,
  )

  const texts = Object.fromEntries(
    failed.map((name) => [name, `${found[name].message} | ${found[name].mend}`]),
  )
  expect(texts).toEqual({
    contracts: expect.stringMatching(/no Multicall3 .* \| Deploy Multicall3/),
    token: expect.stringMatching(/ERC-20 .* \| .*--token/),
    delegate: expect.stringMatching(/does not start. \| .*recourse operator delegate/),
    'tab delegate': expect.stringMatching(/tabs are not offered.* \| .*recourse operator delegate/),
    gas: expect.stringMatching(/has 0 ETH.* \| Send it 0\.\d+ ETH/),
    database: expect.stringMatching(/must start with postgres:\/\/. \| Check DATABASE_URL/),
    facilitator: expect.stringMatching(/needs an API key. \| Set FACILITATOR_API_KEY/),
    relay: expect.stringMatching(/status 404. \| .*\/relay at its end/),
    arbiter: expect.stringMatching(
      `rules as ${accounts.sponsor.address}, but .* is ${accounts.arbiter.address}`,
    ),
  })
})

test('it checks each RPC, and uses a good one for the rest', async () => {
  const faulty = (method, answer) =>
    serveRpcProxy(devnet.rpcUrl, (call) => (call.method === method ? answer(call) : undefined))
  const urls = [
    await faulty('eth_chainId', (call) => rpcResult(call, '0x2105')),
    await faulty('eth_getLogs', (call) => rpcError(call, -32601, 'Not on this plan')),
    devnet.rpcUrl,
  ]

  const { found, failed, skipped } = await doctorWith({
    RPC_URL: urls.map((url) => `${url}/`).join(),
  }).doctor()

  expect([failed, skipped, found.operator.status]).toEqual([
    ['chain 1', 'rpc 2'],
    ['chain 2'],
    'ok',
  ])
  expect(found['chain 1'].message).toContain('serves chain 8453')
  expect(found['rpc 2'].message).toMatch(/refuses eth_getLogs.*Not on this plan/)
})

test('a silent server fails its check in time, and no secret is printed, even if a server repeats it', async () => {
  const secret = 'Zx81-a-secret-of-the-provider'
  const silent = await serveNode(() => {})
  const echo = await serveFetch(({ url }) =>
    Response.json({ error: 'down', message: `No ${url}` }, { status: 503 }),
  )

  const { found, failed, skipped, stdout, stderr } = await doctorWith({
    RPC_URL: `${silent}/v2/${secret}`,
    DATABASE_URL: `postgres://shop:${secret}@${new URL(silent).host}/shop`,
    FACILITATOR_URL: `${silent}/?key=${secret}`,
    ARBITER_URL: `${echo}/${secret}`,
  }).doctor('--timeout=1')

  expect(failed).toEqual(['rpc', 'database', 'facilitator', 'arbiter'])
  expect(skipped).toEqual([
    'chain',
    'contracts',
    'token',
    'operator',
    'delegate',
    'tab delegate',
    'gas',
  ])
  expect([found.rpc.message, found.facilitator.message]).toEqual(
    Array(2).fill('No answer came in 1 s.'),
  )
  expect(found.arbiter.message).toContain(`is not ready: "No ${echo}/…/health"`)
  expect(stdout + stderr).not.toMatch(
    new RegExp(`${secret}|${accounts.merchant.privateKey.slice(2)}`),
  )
})

test.for([
  ['another operator', operators.delivery, 'fail', /does not list marketplace operator/],
  ['the marketplace operator alone', operators.marketplace, 'warn', /no tab would open/],
  ['any operator', '*', 'ok', /for this operator/],
])("upstream's facilitator that lists %s", async ([, listed, status, message]) => {
  const { found } = await doctorWith({
    FACILITATOR_URL: await serveStockFacilitator(devnet, listed),
  }).doctor()

  expect(found.facilitator).toMatchObject({ status, message: expect.stringMatching(message) })
})

test('it warns of a PGlite folder that a server holds, of little gas, and of services that are not named', async () => {
  const dataDir = seedDataDir(scratchDir())
  const runtime = closeAfterTest(await openRuntime({ dataDir }))
  await node.setBalance({ address: accounts.merchant.address, value: parseEther('0.01') })

  const { found, failed, warned } = await doctorWith({ DATA_DIR: dataDir }).doctor()

  expect([failed, warned]).toEqual([[], ['delegate', 'gas', 'database', 'relay', 'arbiter']])
  expect(found.database.message).toContain('is in use by a server')
  expect((await runtime.executeSql('select 1 as one')).rows).toEqual([{ one: 1 }])
})

test('it fails a database user that a server could not start as', async (context) => {
  const url = await startPostgres(context)
  const admin = await connectTo(url)
  await admin.query('create user shop; create schema recourse; create table recourse.sales ()')
  const cli = doctorWith({ DATABASE_URL: url.replace('recourse@', 'shop@') })
  const message = async () => (await cli.doctor()).found.database.message

  expect(await message()).toContain('does not let this user create schemas')
  await admin.query('grant create on database postgres to shop')
  expect(await message()).toContain('belong to another user')
  await admin.query('alter user shop set default_transaction_read_only = on')
  expect(await message()).toContain('is read-only')
})

test('it fails an operator that is not genuine or that no payer would pay, and settings that it cannot read', async () => {
  const { walletClient } = devnet.connect(accounts.merchant)
  const own = await deployMarketplaceOperator(walletClient, { arbiter: accounts.merchant.address })

  expect((await doctorWith({}, accounts.payer.address).doctor()).failed).toEqual(['operator'])
  expect((await doctorWith({}, own.operatorAddress).doctor()).found.operator.message).toContain(
    'Its arbiter is the merchant',
  )
  expect((await doctorWith({ NETWORK: 'bass' }).doctor()).failed).toEqual(['settings'])
})
