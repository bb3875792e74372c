import { once } from 'node:events'
import { readFileSync, writeFileSync } from 'node:fs'
import { createServer } from 'node:net'
import { join } from 'node:path'
import { serializeAddressBook } from '@recourse/core'
import { zeroHash } from 'viem'
import { expect, test } from 'vitest'
import { useDevnet } from '../../support/chain.js'
import { lastJson, ROOT, runCli, scratchDir } from '../../support/cli.js'
import { rpcResult, serveFetch, serveRpcProxy } from '../../support/http.js'

const devnet = await useDevnet()
const { address, privateKey: KEY } = devnet.accounts.sponsor
const API_KEY = 'the-rpc-api-key'

async function closedPort() {
  const server = createServer().listen(0, '127.0.0.1')
  await once(server, 'listening')
  const { port } = server.address()
  await once(server.close(), 'close')
  return `http://127.0.0.1:${port}`
}

/** The devnet, with other results for some methods. */
const chainWith = (results) =>
  serveRpcProxy(
    devnet.rpcUrl,
    (call) => results[call.method] && rpcResult(call, results[call.method]),
  )

const echoRefusal = ({ url }) => new Response(`No such key: ${url}`, { status: 401 })

/** What each mistake does to settings that work. */
const mistakes = {
  'nothing else': () => ({}),
  'no key': () => ({ PRIVATE_KEY: undefined }),
  'a key as the network': () => ({ NETWORK: KEY, PRIVATE_KEY: 'anvil' }),
  'a closed port': async () => ({ RPC_URL: await closedPort() }),
  'a refused API key': async () => ({ RPC_URL: await serveFetch(echoRefusal) }),
  'an API key that is refused later': async () => ({
    RPC_URL: await serveRpcProxy(devnet.rpcUrl, ({ method }) =>
      method === 'eth_chainId' ? undefined : echoRefusal({ url: API_KEY }),
    ),
  }),
  'a web page as the RPC': async () => ({
    RPC_URL: await serveFetch(() => new Response('<html>')),
  }),
  'another network': () => ({ NETWORK: 'base' }),
  'an empty chain': async () => ({ RPC_URL: await chainWith({ eth_getCode: '0x' }) }),
  'an empty Base': async () => ({
    NETWORK: 'base',
    RPC_URL: await chainWith({ eth_chainId: '0x2105', eth_getCode: '0x' }),
  }),
  'a model': async () => ({ MODEL_URL: await closedPort(), MODEL_NAME: 'any' }),
  "another chain's book": () => ({ ADDRESS_BOOK: 'base.json' }),
}

const files = {
  'base.json': JSON.stringify(serializeAddressBook({ ...devnet.deployment, chainId: 8453 })),
  'latin.json': Buffer.from('{ "const": "Zürich" }', 'latin1'),
  'empty.txt': '\n',
}

async function run(command, mistake = 'nothing else') {
  const cwd = scratchDir()
  for (const [name, content] of Object.entries(files)) writeFileSync(join(cwd, name), content)
  const env = {
    HOME: cwd,
    RPC_URL: devnet.rpcUrl,
    PRIVATE_KEY: KEY,
    ...(await mistakes[mistake]()),
  }
  env.RPC_URL += `/?key=${API_KEY}`

  const values = { HASH: zeroHash, ADDRESS: address, KEY, URL: env.RPC_URL }
  const args = command.split(' ').map((arg) => arg.replace(/[A-Z]{3,}/, (name) => values[name]))
  return runCli(args, { env, cwd })
}

const NO_KEY = /PRIVATE_KEY is not set\. Put .* in \.env/
const NOT_DEPLOYED = /not deployed on the RPC's chain 31337.*`recourse dev`.*`recourse deploy`/
const OTHER_BOOK = /base\.json is for chain 8453, but NETWORK is anvil.*Set ADDRESS_BOOK/

// One row for each way to a check: the wallet, a payment, the support desk, a server, work, and deploy.
test.each([
  [
    'wallet --jsno',
    'nothing else',
    /'--jsno'\. Did you mean --json\? See `recourse wallet --help`/,
  ],
  ['job list --rpc-url=URL', 'nothing else', /unknown option.*See `recourse job list --help`/],
  ['keeper --operator KEY', 'nothing else', /must be an address.*See `recourse keeper --help`/],
  [
    'deploy --freeze 1h30',
    'nothing else',
    /--freeze.*from 0 s to 365 d, in seconds or with a unit/,
  ],
  ['payment show KEY', 'nothing else', /has no payment 0x…/],
  ['wallet', 'a key as the network', /NETWORK: must not be a private key/],
  ['mcp', 'no key', NO_KEY],
  ['payment release HASH', 'no key', NO_KEY],
  ['facilitator --port=0', 'no key', NO_KEY],
  ['job sell --oracle ADDRESS', 'no key', NO_KEY],
  ['deploy', 'a closed port', /connection was refused\. Check RPC_URL.*`recourse dev`/],
  ['wallet', 'a refused API key', /HTTP status is 401\. Check RPC_URL/],
  ['wallet', 'an API key that is refused later', /No such key: …/],
  ['bounty list', 'a web page as the RPC', /not JSON-RPC\. Check RPC_URL/],
  ['arbiter --port=0', 'another network', /NETWORK is base.*serves chain 31337\. Set NETWORK/],
  ['pay URL', 'an empty chain', NOT_DEPLOYED],
  ['mcp --support', 'an empty chain', NOT_DEPLOYED],
  ['job sell --oracle ADDRESS', 'an empty chain', NOT_DEPLOYED],
  ['wallet', 'an empty Base', /has no USDC.*Set RPC_URL/],
  ['bounty list', 'an empty Base', /ADDRESS_BOOK is not set, and base needs one/],
  ['payment show HASH', "another chain's book", OTHER_BOOK],
  ['keeper --operator ADDRESS', "another chain's book", OTHER_BOOK],
  ['deploy', "another chain's book", OTHER_BOOK],
  ['arbiter --port=0 --json-schema=latin.json', 'a model', /latin\.json is not UTF-8/],
  ['arbiter --port=0 --criteria=empty.txt', 'a model', /empty\.txt is empty/],
])('`%s` with %s fails with one line, which holds no secret', async (command, mistake, cause) => {
  const { code, stdout, stderr } = await run(command, mistake)

  expect(stderr).toMatch(/^error: .*\n$/)
  expect(stderr).toMatch(cause)
  expect(stderr).not.toMatch(new RegExp(`${KEY.slice(2)}|${API_KEY}`))
  expect([code, stdout]).toEqual([1, ''])
})

test('with --json, a wrong flag also gives a result', async () => {
  expect(lastJson(await run('wallet --json --limit=0'))).toEqual({
    error: 'InvalidInputError',
    message: expect.stringContaining('from 1 to 1000'),
  })
})

test("--version is the package's", async () => {
  const { version } = JSON.parse(readFileSync(join(ROOT, 'packages/cli/package.json'), 'utf8'))
  expect(await run('--version')).toMatchObject({ code: 0, stdout: `${version}\n` })
})
