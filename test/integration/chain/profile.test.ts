import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { getChainConfig, parseAddressBook } from '@recourse/core'
import { getChainTime } from '@recourse/core/internal/chain'
import { startDevnet } from '@recourse/devnet'
import { numberToHex, parseEther, zeroHash } from 'viem'
import { expect, onTestFinished, test } from 'vitest'
import { DAY } from '../../support/chain.js'
import { runCli, scratchDir, startCli } from '../../support/cli.js'
import { nodeOf } from '../../support/faults.js'
import { eventually, seedDataDir } from '../../support/runtime.js'

async function start(options) {
  const devnet = await startDevnet(options)
  onTestFinished(devnet.close)
  return devnet
}

test("a profile's traits show at the RPC", async () => {
  const devnet = await start({
    profile: {
      blockMs: 2000,
      preconfirmations: true,
      lagSeconds: 30,
      logsPastHead: 'refuse',
      maxLogBlocks: 10,
      poolInNonce: false,
      maxTransactionGas: 100_000n,
      l1Fee: parseEther('1'),
    },
  })
  const node = nodeOf(devnet)
  const { merchant, payer } = devnet.accounts
  const wallet = devnet.connect(merchant).walletClient
  const send = (fields) => wallet.sendTransaction({ to: payer.address, gas: 21_000n, ...fields })
  const logs = (fromBlock, toBlock) => node.getLogs({ fromBlock, toBlock })

  const hash = await send({ value: 1n })
  const early = await eventually(() => node.getTransactionReceipt({ hash }))
  expect(early.blockHash).toBe(zeroHash)
  expect(
    await Promise.all([node.getBalance(payer), node.getBalance({ ...payer, blockTag: 'pending' })]),
  ).toEqual([0n, 1n])
  await eventually(async () => expect(await node.getBalance(payer)).toBe(1n))
  expect((await node.getTransactionReceipt({ hash })).blockHash).not.toBe(zeroHash)

  await expect(logs(early.blockNumber, early.blockNumber)).rejects.toThrow(/beyond current head/)
  await expect(logs(1n, 11n)).rejects.toThrow(/limited to 10 blocks/)
  await expect(send({ gas: 100_001n })).rejects.toThrow(/maximum per-transaction gas limit/)
  await expect(send({ value: parseEther('999.5') })).rejects.toThrow(/insufficient funds/)
})

test('calls over the rate limit get a 429, and a body that is not JSON-RPC a 400', async () => {
  const { rpcUrl } = await start({ profile: { requestsPerSecond: 2 } })
  const post = (body) => fetch(rpcUrl, { method: 'POST', body: JSON.stringify(body) })
  const call = { id: 1, method: 'eth_chainId' }

  expect(await (await post([call, call])).json()).toMatchObject([
    { result: numberToHex(31_337) },
    { result: numberToHex(31_337) },
  ])
  const refused = await post([call, call, call])
  expect([refused.status, (await refused.json()).error.code]).toEqual([429, -32016])
  expect((await post('hello')).status).toBe(400)
})

test.each([
  [{ profile: 'optimism' }, /Unknown profile "optimism"/],
  [{ profile: { blockMs: 1 } }, /devnet profile: blockMs/],
  [{ profile: { lag: 1 } }, /devnet profile: .*"lag"/],
  [{ profile: 'base', blockTimeSeconds: 1 }, /both set the time between blocks/],
  [{ network: 'ethereum' }, /network: .*"base-sepolia"/],
])('%j is refused', async (options, message) => {
  await expect(startDevnet(options)).rejects.toThrow(message)
})

test('a saved chain goes on from its warped clock, and only under its own network', async () => {
  const stateFile = join(scratchDir(), 'chain.json')
  const first = await start({ stateFile })
  await first.warp(30 * DAY)
  const before = await getChainTime(first.publicClient)
  await first.close()

  const second = await start({ stateFile })
  await second.createAccount({ usdc: '1' })
  expect(Number((await second.publicClient.getBlock()).timestamp)).toBeGreaterThanOrEqual(before)
  await second.close()

  await expect(startDevnet({ stateFile, network: 'base' })).rejects.toThrow(/another network/)
})

test('`recourse dev` rehearses a network, and writes the address book with which a command pays there', async () => {
  const args = ['--port=0', '--network=base', '--profile=base-200ms']
  const dev = await startCli(['dev', ...args, '--data-dir', seedDataDir(scratchDir())])
  onTestFinished(() => dev.stop())
  const { rpcUrl, chainId, usdc, addressBook, merchantUrl, accounts } = dev.info
  const cwd = scratchDir()
  const env = {
    HOME: cwd,
    NETWORK: 'base',
    RPC_URL: rpcUrl,
    ADDRESS_BOOK: addressBook,
    PRIVATE_KEY: accounts.payer.privateKey,
  }

  expect([chainId, usdc]).toEqual([8453, getChainConfig('base').usdc.address])
  expect(parseAddressBook(JSON.parse(readFileSync(addressBook, 'utf8'))).chainId).toBe(8453)
  const { code, stdout, stderr } = await runCli(['pay', `${merchantUrl}/weather`], { env, cwd })
  expect(code, stderr).toBe(0)
  expect(stdout).toContain('Lisbon')
  expect(await dev.stop()).toBe(0)
})
