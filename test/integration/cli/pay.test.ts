import { once } from 'node:events'
import { existsSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { buffer } from 'node:stream/consumers'
import { getChainConfig } from '@recourse/core'
import { expect, test } from 'vitest'
import { useDevnet } from '../../support/chain.js'
import { finished, lastJson, scratchDir, spawnCli } from '../../support/cli.js'
import { forward, gate, rpcResult, serveFetch, serveRpcProxy } from '../../support/http.js'
import { policyFile, startMcp } from '../../support/mcp-cli.js'
import { openShop, spent } from '../../support/shop.js'

const devnet = await useDevnet()

/** Each command runs in a new folder, and all in one home. */
function openTerminal(settings = {}) {
  const HOME = scratchDir()
  const env = {
    HOME,
    USERPROFILE: HOME,
    RPC_URL: devnet.rpcUrl,
    PRIVATE_KEY: devnet.accounts.payer.privateKey,
    ...settings,
  }
  const spawn = (...args) => spawnCli(args, { env, cwd: scratchDir() })
  return { HOME, env, spawn, run: (...args) => finished(spawn(...args)) }
}

test('`pay` sends what curl would and prints the bytes, and `wallet` shows what it cost', async () => {
  const heard = []
  const { url } = await openShop(devnet, {
    handler: async (request) => {
      const { method, headers } = request
      heard.push([method, headers.get('content-type'), headers.get('x-tag')])
      return new Response(await request.arrayBuffer())
    },
  })
  const { HOME, spawn, run } = openTerminal()
  const bytes = Buffer.from([0xff, 0, 13, 10, 27])

  const child = spawn('pay', url, '-d', '@-', '-H', 'X-Tag: a', '-H', 'x-tag:b')
  child.stdin.end(bytes)
  const [stdout, stderr] = await Promise.all([buffer(child.stdout), buffer(child.stderr)])
  expect(stdout).toEqual(bytes)
  expect(`${stderr}`).toMatch(
    /^Paid 0.01 USDC to 0x\w+ by auth-capture: refundable.*\nPayment 0x\w{64}\n$/,
  )

  const file = join(HOME, 'body')
  writeFileSync(file, 'a=1')
  const args = ['-X', 'DELETE', '-H', 'Content-Type: text/plain', '-d', `@${file}`, '-d', 'b=2']
  const result = lastJson(await run('pay', `${url}/?key=hush`, ...args, '--json'))
  expect(result).toMatchObject({
    status: 200,
    encoding: 'text',
    body: 'a=1&b=2',
    payment: { amount: '10000', refundable: true },
  })
  expect(heard).toEqual([
    ['POST', 'application/x-www-form-urlencoded', 'a, b'],
    ['DELETE', 'text/plain', null],
  ])

  expect(existsSync(join(HOME, '.recourse/ledger.jsonl'))).toBe(true)
  expect(lastJson(await run('wallet', '--json', '--limit=1'))).toMatchObject({
    balance: '999980000',
    budget: { perRequest: '100000', perDay: '1000000', spent: '20000', remaining: '980000' },
    history: [{ paymentHash: result.payment.paymentHash, status: 'held', url: `${url}/` }],
  })
  expect((await run('wallet', '--policy', policyFile({}))).stdout).toMatch(
    /Balance +999.98 USDC.*no daily cap.*0.01 +0.01 +held/s,
  )
})

test('a stream is printed as it comes', async () => {
  const { open, opened } = gate()
  async function* events() {
    yield Buffer.from('data: 1\n\n')
    await opened
    yield Buffer.from('data: 2\n\n')
  }
  const { url } = await openShop(devnet, {
    handler: () =>
      new Response(ReadableStream.from(events()), {
        headers: { 'content-type': 'text/event-stream' },
      }),
  })

  const child = openTerminal().spawn('pay', url)
  await once(child.stdout, 'readable')
  expect(`${child.stdout.read()}`).toBe('data: 1\n\n')
  open()
  expect(await finished(child)).toMatchObject({ code: 0, stdout: 'data: 2\n\n' })
})

test('the bundle pays by MPP, and says that it is final', async () => {
  const shop = await openShop(devnet, { route: { mpp: true } })
  const url = await serveFetch(async (request) => {
    const response = await forward(request, shop.url)
    response.headers.delete('PAYMENT-REQUIRED')
    return response
  })

  expect(await openTerminal().run('pay', url)).toMatchObject({
    code: 0,
    stdout: '{"sky":"clear"}',
    stderr: expect.stringContaining('by mpp: final, not refundable'),
  })
  expect(await spent(devnet)).toBe(10_000n)
})

test('a refusal exits with 1 and an error status with 22, and naming a URL allows its host alone', async () => {
  const { url } = await openShop(devnet, {
    route: { price: '0.20' },
    handler: () => new Response('sorry', { status: 500 }),
  })
  const door = await serveFetch(() => Response.redirect(url))
  const { run } = openTerminal()
  const under = (policy, to = url) => run('pay', to, '--policy', policyFile(policy))
  const refusal = (cause) => ({ code: 1, stdout: '', stderr: expect.stringMatching(cause) })

  expect(await run('pay', url)).toMatchObject(refusal(/The price is 0.20, and perRequest is 0.10/))
  expect(await under({ approveAbove: '0.10' })).toMatchObject(refusal(/nobody to approve it/))
  expect(await under({ perday: '1' })).toMatchObject(refusal(/perday/))
  expect(await under('{"perDay": "0",\n"per\\u0044ay": "9"}')).toMatchObject(
    refusal(/gives "perDay" twice.*line 2/),
  )
  expect(await run('pay', url, '-H', 'Bearer hush')).toMatchObject(
    refusal(/^error: Header 1 is not of the form "Name: value".\n$/),
  )
  expect(await under({}, door)).toMatchObject({
    code: 0,
    stderr: expect.stringMatching(/not followed/),
  })
  expect(await spent(devnet)).toBe(0n)

  expect(await under({ allowedHosts: ['api.example.com'] })).toMatchObject({
    code: 22,
    stdout: 'sorry',
    stderr: expect.stringMatching(/Signed for 0.20 USDC.*answered 500/s),
  })
})

test('off the devnet, a final offer needs no address book', async () => {
  // This stands in for Base: its chain id, and at USDC's address a contract that answers 5,000,000 to anything.
  const { usdc } = getChainConfig('base')
  await devnet.publicClient.request({
    method: 'anvil_setCode',
    params: [usdc.address, '0x624c4b4060005260206000f3'],
  })
  const RPC_URL = await serveRpcProxy(devnet.rpcUrl, (call) =>
    call.method === 'eth_chainId' ? rpcResult(call, '0x2105') : undefined,
  )
  const payTo = devnet.accounts.merchant.address
  const offer = {
    scheme: 'exact',
    network: 'eip155:8453',
    amount: '10000',
    asset: usdc.address,
    payTo,
    maxTimeoutSeconds: 60,
    extra: { name: usdc.name, version: usdc.version },
  }
  const url = await serveFetch(({ url, headers }) => {
    const payment = headers.get('PAYMENT-SIGNATURE')
    if (payment) return Response.json(JSON.parse(atob(payment)).payload.authorization)
    const challenge = btoa(JSON.stringify({ x402Version: 2, resource: { url }, accepts: [offer] }))
    return new Response(null, { status: 402, headers: { 'PAYMENT-REQUIRED': challenge } })
  })
  const { env, run } = openTerminal({ NETWORK: 'base', RPC_URL })

  const paid = await run('pay', url)
  expect(paid.stderr).toMatch(/^warning: ADDRESS_BOOK is not set.*\nPaid 0.01 USDC .* final/)
  expect(lastJson(paid)).toMatchObject({ to: payTo, value: '10000' })
  expect(lastJson(await run('wallet', '--json'))).toMatchObject({
    network: 'base',
    history: [{ scheme: 'exact', amount: '10000' }],
  })
  const { call } = await startMcp([], env)
  expect(await call('check_balance')).toMatchObject({ balance: '5.00', budget: { spent: '0.01' } })
  expect(await run('pay', url, '--policy', policyFile({ requireRefundable: true }))).toMatchObject({
    code: 1,
    stderr: expect.stringMatching(/^error: ADDRESS_BOOK is not set, and base needs one/),
  })
})
