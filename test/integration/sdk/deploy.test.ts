import { spawn } from 'node:child_process'
import { readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { createEscrowFetch } from '@recourse/client'
import { connect, getTerms, parseAddressBook } from '@recourse/core'
import { createEscrow, getEscrows, NATIVE_TOKEN } from '@recourse/core/work'
import { startDevnet } from '@recourse/devnet'
import { keccak256 } from 'viem'
import { expect, onTestFinished, test } from 'vitest'
import { finished, ROOT, runCli, scratchDir } from '../../support/cli.js'
import { rpcError, rpcResult, serveRpcProxy } from '../../support/http.js'
import { openShop, spent } from '../../support/shop.js'

/** A devnet with some of its contracts wiped, as if they had never been deployed. */
async function chainWithout(...names) {
  const devnet = await startDevnet()
  onTestFinished(devnet.close)
  for (const name of names) {
    const address = devnet.deployment[name] ?? devnet.deployment.work[name]
    await devnet.publicClient.request({ method: 'anvil_setCode', params: [address, '0x'] })
    await devnet.publicClient.request({ method: 'anvil_setNonce', params: [address, '0x0'] })
  }
  return devnet
}

const sentBy = (devnet) => devnet.publicClient.getTransactionCount(devnet.accounts.merchant)
const settingsOf = (devnet) => ({
  RPC_URL: devnet.rpcUrl,
  PRIVATE_KEY: devnet.accounts.merchant.privateKey,
})

async function firstBlockWith({ publicClient }, address) {
  let blockNumber = 0n
  while (!(await publicClient.getCode({ address, blockNumber }))) blockNumber++
  return blockNumber
}

async function forgeScript(devnet) {
  const book = `deployments/test-${process.pid}.json`
  onTestFinished(() => rmSync(join(ROOT, book), { force: true }))
  const args = [
    'script',
    'script/Deploy.s.sol',
    '--broadcast',
    '--rpc-url',
    devnet.rpcUrl,
    '--private-key',
    devnet.accounts.merchant.privateKey,
  ]
  const { code, stdout, stderr } = await finished(
    spawn(process.execPath, ['script/forge.js', ...args], {
      cwd: ROOT,
      env: { ...process.env, ADDRESS_BOOK: book },
    }),
  )
  expect(code, stdout + stderr).toBe(0)
  return parseAddressBook(JSON.parse(readFileSync(join(ROOT, book), 'utf8')))
}

async function recourseDeploy(devnet, cwd, ...args) {
  const { code, stdout, stderr } = await runCli(['deploy', '--json', ...args], {
    env: settingsOf(devnet),
    cwd,
  })
  expect(code, stderr).toBe(0)
  const { addressBook, operator } = JSON.parse(stdout)
  return {
    deployment: parseAddressBook(JSON.parse(readFileSync(join(cwd, addressBook), 'utf8'))),
    operator,
  }
}

test('the forge script uses the canonical escrow where it exists, and sends nothing the second time', async () => {
  const devnet = await chainWithout('operatorFactory', 'paymentIndexRecorder', 'escrowObligation')

  const first = await forgeScript(devnet)
  expect(first).toEqual({ ...devnet.deployment, startBlock: first.startBlock })
  expect(first.startBlock).toBeGreaterThan(0n)
  expect(await sentBy(devnet)).toBe(3)

  expect(await forgeScript(devnet)).toEqual(first)
  expect(await sentBy(devnet)).toBe(3)
}, 300_000)

test.for([
  ['the forge script', forgeScript],
  ['`recourse deploy`', async (devnet) => (await recourseDeploy(devnet, scratchDir())).deployment],
])('%s does not hide older bounties behind a new factory', async ([, deploy]) => {
  const devnet = await chainWithout('operatorFactory', 'paymentIndexRecorder')
  const { escrowUid } = await createEscrow(devnet.connect(devnet.accounts.merchant).walletClient, {
    task: { kind: 'hashLock', hash: keccak256('0x01') },
    token: NATIVE_TOKEN,
    amount: 1n,
  })
  await devnet.publicClient.request({ method: 'anvil_mine', params: ['0x1'] })

  const { items } = await getEscrows(devnet.publicClient, { deployment: await deploy(devnet) })
  expect(items).toMatchObject([{ escrowUid }])
})

test('elsewhere it deploys our escrow, at the addresses that `recourse deploy` would, and payments work on it', async () => {
  const devnet = await chainWithout('escrow')
  const scripted = await forgeScript(devnet)
  expect(scripted.escrow).not.toBe(devnet.deployment.escrow)
  expect(await sentBy(devnet)).toBe(9)
  // The escrow for work is the devnet's own, and so is older than the new factory.
  const startBlock = await firstBlockWith(devnet, scripted.work.escrowObligation)

  const { deployment, operator } = await recourseDeploy(
    devnet,
    scratchDir(),
    '--arbiter',
    devnet.accounts.arbiter.address,
  )
  expect(deployment).toEqual({ ...scripted, startBlock })
  expect(await sentBy(devnet)).toBe(10)

  const { url } = await openShop(devnet, { config: { deployment, operatorAddress: operator } })
  const payer = connect({
    network: 'anvil',
    rpcUrl: devnet.rpcUrl,
    privateKey: devnet.accounts.payer.privateKey,
    deployment,
  })
  expect((await createEscrowFetch(payer)(url)).status).toBe(200)
  expect(await spent(devnet)).toBe(10_000n)
}, 300_000)

test("`recourse deploy` keeps its start block, another deployment's book, and the terms that it is given", async () => {
  const devnet = await chainWithout('escrow', 'escrowObligation')
  const cwd = scratchDir()
  const { address } = devnet.accounts.arbiter
  writeFileSync(
    join(cwd, 'book.json'),
    JSON.stringify({ version: 1, ...devnet.deployment, startBlock: 5 }),
  )

  const first = await recourseDeploy(devnet, cwd, '--out=book.json')
  const terms = [
    '--escrow-period=10m',
    '--on-silence=release',
    '--fee-bps=25',
    `--fee-recipient=${address}`,
    '--recorder',
  ]
  const { deployment, operator } = await recourseDeploy(
    devnet,
    cwd,
    '--out=book.json',
    `--arbiter=${address.toLowerCase()}`,
    ...terms,
  )

  expect(first.deployment.startBlock).toBeGreaterThan(5n)
  expect(deployment).toEqual(first.deployment)
  expect(readdirSync(cwd)).toEqual([
    'book.json',
    `book.json.31337-${devnet.deployment.operatorFactory}`,
  ])
  expect(
    await getTerms(devnet.publicClient, { operatorAddress: operator, deployment }),
  ).toMatchObject({
    escrowPeriodSeconds: 600,
    onArbiterSilence: 1,
    feeBps: 25,
    recorder: deployment.paymentIndexRecorder,
  })
})

test('a payer with no ETH gets the book of contracts that are there, with the block of the oldest', async () => {
  const devnet = await chainWithout()
  const { publicClient, deployment } = devnet
  await publicClient.request({ method: 'anvil_mine', params: ['0x40'] })
  const env = { RPC_URL: devnet.rpcUrl, PRIVATE_KEY: devnet.accounts.payer.privateKey }

  const { stdout } = await runCli(['deploy', '--json'], { env, cwd: scratchDir() })

  const { startBlock, operatorFactory } = JSON.parse(stdout)
  expect(operatorFactory).toBe(deployment.operatorFactory)
  expect(BigInt(startBlock)).toBe(await firstBlockWith(devnet, operatorFactory))
})

test.for([
  ['refuses', (call) => rpcError(call, -32000, 'missing trie node')],
  ['answers as empty', (call) => rpcResult(call, '0x')],
])('where the RPC %s old state, the book starts at block 0, with a warning', async ([, answer]) => {
  const devnet = await chainWithout()
  const RPC_URL = await serveRpcProxy(devnet.rpcUrl, (call) =>
    call.method === 'eth_getCode' && call.params[1] !== 'latest' ? answer(call) : undefined,
  )

  const { stdout, stderr } = await runCli(['deploy', '--json'], {
    env: { ...settingsOf(devnet), RPC_URL },
    cwd: scratchDir(),
  })

  expect(JSON.parse(stdout).startBlock).toBe(0)
  expect(stderr).toContain('warning: The RPC did not say when the contracts were deployed')
})
