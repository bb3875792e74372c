import { execFile, spawn } from 'node:child_process'
import { once } from 'node:events'
import { createRequire } from 'node:module'
import { createServer } from 'node:net'
import { join } from 'node:path'
import { text } from 'node:stream/consumers'
import { promisify } from 'node:util'
import { Client } from '@modelcontextprotocol/sdk/client/index.js'
import { StdioClientTransport } from '@modelcontextprotocol/sdk/client/stdio.js'
import { createEscrowFetch, createPayerClient } from '@recourse/client'
import { createPaidToolClient } from '@recourse/client/mcp'
import { getState } from '@recourse/core'
import { createFacilitatorApp, startFacilitator } from '@recourse/facilitator'
import { createPaywall } from '@recourse/merchant/server'
import { expect, test } from 'vitest'
import { USDC, useDevnet } from '../../support/chain.js'
import { finished, ROOT, scratchDir } from '../../support/cli.js'
import { serveFetch } from '../../support/http.js'
import { QUICK_WASM } from '../../support/node-flags.js'
import { custom } from '../../support/projects.js'
import { closeAfterTest, eventually, seedDataDir, testRuntime } from '../../support/runtime.js'
import { publish, useWork } from '../../support/work.js'

const devnet = await useDevnet()
const { payer, merchant, arbiter, facilitator } = devnet.accounts
const { party, runOracle, signer } = useWork(devnet)

const EXAMPLES = join(ROOT, 'examples')
const TSX = createRequire(join(EXAMPLES, 'package.json')).resolve('tsx')
const NODE_FLAGS = [QUICK_WASM, '--import', TSX]
const CENT = USDC / 100n

const settingsOf = (account, more = {}) => ({
  PATH: process.env.PATH,
  RPC_URL: devnet.rpcUrl,
  PRIVATE_KEY: account.privateKey,
  OPERATOR: devnet.operators.marketplace,
  ...more,
})

async function run(file, args, env, cwd = scratchDir()) {
  const command = [...NODE_FLAGS, join(EXAMPLES, file), ...args]
  const { code, stdout, stderr } = await finished(spawn(process.execPath, command, { env, cwd }))
  expect(code, stderr).toBe(0)
  return stdout.trim()
}

/** Starts an example that listens, and returns its URL. */
async function start(file, env) {
  const probe = createServer().listen(0, '127.0.0.1')
  await once(probe, 'listening')
  const { port } = probe.address()
  await once(probe.close(), 'close')

  const child = spawn(process.execPath, [...NODE_FLAGS, join(EXAMPLES, file)], {
    env: { ...env, PORT: `${port}`, DATA_DIR: '.' },
    cwd: seedDataDir(scratchDir()),
  })
  const closed = once(child, 'close')
  const stderr = text(child.stderr)
  closeAfterTest({ close: () => (child.kill('SIGKILL') ? closed : undefined) })
  await Promise.race([once(child.stdout, 'data'), closed])
  if (child.exitCode !== null) throw new Error(await stderr)
  return `http://127.0.0.1:${port}`
}

const escrowFetch = () => createEscrowFetch(devnet.connect(payer))
const stateOf = ({ payment }) => getState(devnet.publicClient, payment)

test('the agent buys from the Hono merchant, and disputes an answer that is not a forecast', async () => {
  const { runtime } = await testRuntime()
  const relay = closeAfterTest(await startFacilitator({ ...devnet.connect(facilitator), runtime }))
  const RELAY_URL = `${await serveFetch(createFacilitatorApp(relay).fetch)}/relay`
  const url = await start('hono-merchant.ts', settingsOf(merchant, { RELAY_URL }))

  const output = await run('paying-agent.ts', [`${url}/weather`, `${url}/tick`], settingsOf(payer))

  expect(output.split('\n')).toEqual([
    `${url}/weather says clear`,
    `${url}/tick sent junk. Refund: requested`,
    '0.989 USDC left today',
  ])
})

test('the Express merchant charges for a city that it knows, and refunds for any other', async () => {
  const url = await start('express-merchant.ts', settingsOf(merchant))

  const known = await escrowFetch()(`${url}/weather/lisbon`)
  const unknown = await escrowFetch()(`${url}/weather/atlantis`)

  expect(await known.json()).toEqual({ sky: 'clear', paidBy: payer.address })
  expect(await stateOf(known)).toMatchObject({ status: 'held', amounts: { held: CENT } })
  expect([unknown.status, (await stateOf(unknown)).status]).toEqual([404, 'refunded'])
})

test('the route handler gets its context, and charges by the word', async () => {
  const url = await start('../test/support/route-host.js', settingsOf(merchant))

  const response = await escrowFetch()(`${url}/api/words/one-two-three`)

  expect(await response.json()).toEqual(['one', 'two', 'three'])
  expect((await stateOf(response)).amounts.conceded).toBe(7n * CENT)
})

test("the arbiter's own evaluator releases a real answer and refunds filler", async () => {
  const operatorAddress = devnet.operators.delivery
  const settings = settingsOf(arbiter, { OPERATOR: operatorAddress })
  const arbiterUrl = await start('custom-arbiter.ts', settings)
  const { runtime } = await testRuntime()
  const paywall = closeAfterTest(
    await createPaywall({ ...devnet.connect(merchant), operatorAddress, arbiterUrl, runtime }),
  )
  const echo = paywall.protect({ price: '$0.01' }, async (sent) => new Response(await sent.text()))
  const url = await serveFetch(echo)

  const real = await escrowFetch()(url, { method: 'POST', body: 'Rain at noon.' })
  const filler = await escrowFetch()(url, { method: 'POST', body: 'Lorem ipsum dolor.' })

  await eventually(async () => {
    expect((await stateOf(real)).status).toBe('released')
    expect((await stateOf(filler)).status).toBe('refunded')
  })
})

test('the MCP tool is paid for over standard input and output', async () => {
  const client = new Client({ name: 'agent', version: '1' })
  const transport = new StdioClientTransport({
    command: process.execPath,
    args: [...NODE_FLAGS, join(EXAMPLES, 'paid-tool.ts')],
    env: settingsOf(merchant, { DATA_DIR: '.' }),
    cwd: seedDataDir(scratchDir()),
  })
  await client.connect(transport)
  closeAfterTest(client)

  const call = await createPaidToolClient(client, devnet.connect(payer)).callTool({
    name: 'count_words',
    arguments: { text: 'three short words' },
  })

  expect(call.result.content).toEqual([{ type: 'text', text: '3' }])
  expect(await stateOf(call)).toMatchObject({ status: 'held', amounts: { held: CENT } })
})

test("the solver collects the sponsor's bounty", async (context) => {
  const [sponsor, judge, solver] = [await party(), await party(), await signer()]
  await runOracle(context, judge)
  const argumentsOf = ({ commit }) => [commit.hosts[0], commit.hash]
  const tests = argumentsOf(await publish(custom.tests))
  const solution = argumentsOf(await publish(custom.solution, { key: solver.key }))

  const uid = await run('bounty-sponsor.ts', tests, settingsOf(sponsor, { ORACLE: judge.address }))
  const output = await run('bounty-solver.ts', [uid, ...solution], settingsOf(solver))

  expect(output).toMatch(/^Paid in 0x/)
  expect([await sponsor.gain(), await solver.gain()]).toEqual([-10n * USDC, 10n * USDC])
})

test('the custom condition stops a payment over its limit', async () => {
  const dir = scratchDir()
  await promisify(execFile)(process.execPath, [
    join(ROOT, 'script/forge.js'),
    ...['build', '--root', EXAMPLES, '--offline', '--use', join(ROOT, 'script/solc.js')],
    ...['--out', join(dir, 'out'), '--cache-path', join(dir, 'cache')],
  ])
  const settings = settingsOf(merchant, { ARBITER: arbiter.address })
  const operatorAddress = await run('custom-condition.ts', [], settings, dir)

  const { payment } = createPayerClient({ ...devnet.connect(await party()), operatorAddress })
  const pay = async (amount) =>
    payment.authorize(
      await payment.sign(await payment.create({ receiver: merchant.address, amount })),
    )

  await expect(pay(5n * USDC)).resolves.toMatch(/^0x/)
  await expect(pay(5n * USDC + 1n)).rejects.toHaveProperty('name', 'ConditionNotMetError')
})
