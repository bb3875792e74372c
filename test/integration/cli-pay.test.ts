import { once } from 'node:events'
import { existsSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { buffer } from 'node:stream/consumers'
import { expect, test } from 'vitest'
import { useDevnet } from '../support/chain.js'
import { finished, lastJson, scratchDir, spawnCli } from '../support/cli.js'
import { forward, gate, serveFetch } from '../support/http.js'
import { policyFile } from '../support/mcp-cli.js'
import { openShop, spent } from '../support/shop.js'

const devnet = await useDevnet()

/** Each command runs in a new folder, and all in one home. */
function openTerminal() {
  const HOME = scratchDir()
  const env = {
    HOME,
    USERPROFILE: HOME,
    RPC_URL: devnet.rpcUrl,
    PRIVATE_KEY: devnet.accounts.payer.privateKey,
  }
  const spawn = (...args) => spawnCli(args, { env, cwd: scratchDir() })
  return { HOME, spawn, run: (...args) => finished(spawn(...args)) }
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
