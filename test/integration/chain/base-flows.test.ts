import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { createArbiterClient } from '@recourse/arbiter'
import { createPayerClient } from '@recourse/client'
import { parseAddressBook } from '@recourse/core'
import { collect, createEscrow, fulfill, getEscrow, vote } from '@recourse/core/work'
import { baseProfile, startDevnet } from '@recourse/devnet'
import { sha256 } from 'viem'
import { afterAll, afterEach, describe, expect, onTestFinished, test } from 'vitest'
import { DAY, HOUR, USDC } from '../../support/chain.js'
import { lastJson, runCli, scratchDir } from '../../support/cli.js'
import { nodeOf } from '../../support/faults.js'
import { closeRuntime, eventually, resetServers } from '../../support/runtime.js'
import { openShop, payingFetch, spent } from '../../support/shop.js'
import { obliging, openTabShop, tabAt } from '../../support/tabs.js'

afterEach(resetServers)
afterAll(closeRuntime)

describe('under the id of Base Sepolia, with 200 ms blocks, no pending tag and a load balancer', async () => {
  const devnet = await startDevnet({
    network: 'base-sepolia',
    profile: {
      ...baseProfile,
      blockMs: 200,
      lagSeconds: 0.6,
      laggingReads: 'alternate',
      pendingTag: false,
      maxLogBlocks: 50,
    },
  })
  afterAll(devnet.close)
  const { accounts, deployment } = devnet

  /** What one party has written reaches another's node only after the lag. */
  const reachEveryNode = () => nodeOf(devnet).mine({ blocks: 1 })

  test('a payment is served and released, and a failed one is refunded', async () => {
    const config = { keeper: { intervalSeconds: 0.3 } }
    const { url, sales } = await openShop(devnet, { handler: obliging, config })
    const pay = payingFetch(devnet)
    const before = await spent(devnet)

    expect((await pay(url)).status).toBe(200)
    expect((await pay(`${url}?status=500`)).status).toBe(500)
    await eventually(async () => expect(await spent(devnet)).toBe(before + 10_000n))
    await devnet.warp(DAY + HOUR)
    await eventually(async () =>
      expect(await devnet.balanceOf(accounts.merchant.address)).toBe(10_000n),
    )
    expect(sales).toHaveLength(2)
  })

  test('a dispute is split, and each party reads what it has just written', async () => {
    const operatorAddress = devnet.operators.marketplace
    const account = await devnet.createAccount({ usdc: '10', eth: '1' })
    const payer = createPayerClient({ ...devnet.connect(account), operatorAddress })
    const arbiter = createArbiterClient({ ...devnet.connect(accounts.arbiter), operatorAddress })
    const { address: receiver } = await devnet.createAccount()

    const info = await payer.payment.create({ receiver, amount: 10n * USDC })
    await payer.payment.authorize(await payer.payment.sign(info))
    expect((await payer.query.getPayerPayments()).items).toMatchObject([{ paymentInfo: info }])
    await payer.refund.request(info)
    await payer.evidence.submit(info, 'photo')
    expect(await payer.evidence.getBatch(info)).toMatchObject([{ cid: 'photo' }])
    await reachEveryNode()
    await arbiter.payment.refundInEscrow(info, 4n * USDC)

    expect((await arbiter.payment.getState(info)).status).toBe('split')
    expect([await devnet.balanceOf(account.address), await devnet.balanceOf(receiver)]).toEqual([
      4n * USDC,
      6n * USDC,
    ])
  })

  test('a tab is used and settled', async () => {
    const { url } = await openTabShop(devnet)
    const before = await spent(devnet)
    const tab = await tabAt(devnet, url)
    for (let i = 0; i < 3; i++) expect((await tab.fetch(url)).status).toBe(200)
    await tab.close()

    expect(await spent(devnet)).toBe(before + 3000n)
  })

  test('a bounty is posted, solved, judged and collected, each at the first try', async () => {
    const [sponsor, judge] = [accounts.sponsor, accounts.arbiter].map(devnet.connect)
    const account = await devnet.createAccount({ eth: '1' })
    const solver = devnet.connect(account)
    const commit = (digit) => ({ hash: digit.repeat(40), hosts: ['https://example.invalid/a.git'] })

    const { escrowUid } = await createEscrow(sponsor.walletClient, {
      deployment,
      task: { kind: 'bounty', tests: commit('a') },
      amount: USDC,
      oracles: [accounts.arbiter.address],
    })
    const escrow = { deployment, escrowUid }
    expect((await getEscrow(sponsor.publicClient, escrow)).status).toBe('open')
    await reachEveryNode()
    const solution = { kind: 'bounty', commit: commit('b') }
    const entry = { ...escrow, ...(await fulfill(solver.walletClient, { ...escrow, solution })) }
    await reachEveryNode()
    await vote(judge.walletClient, { ...entry, verdict: 'pass', logHash: sha256('0x') })
    await reachEveryNode()
    await collect(solver.walletClient, entry)

    expect(await devnet.balanceOf(account.address)).toBe(USDC)
  })

  test('`recourse deploy` needs one run', async () => {
    const node = nodeOf(devnet)
    for (const address of [deployment.operatorFactory, deployment.paymentIndexRecorder]) {
      await node.setCode({ address, bytecode: '0x' })
      await node.setNonce({ address, nonce: 0 })
    }
    // The operator can only be deployed once the factory that came just before it is seen.
    const cwd = scratchDir()
    const env = {
      NETWORK: 'base-sepolia',
      RPC_URL: devnet.rpcUrl,
      PRIVATE_KEY: accounts.merchant.privateKey,
    }
    const args = ['deploy', '--json', `--arbiter=${accounts.sponsor.address}`, '--recorder']
    const result = await runCli(args, { env, cwd })

    expect(result.code, result.stderr).toBe(0)
    await reachEveryNode()
    expect(await node.getCode({ address: lastJson(result).operator })).toBeDefined()
    const book = JSON.parse(readFileSync(join(cwd, 'deployments/84532.json'), 'utf8'))
    expect(parseAddressBook(book)).toEqual({ ...deployment, startBlock: expect.any(BigInt) })
  })
})

test("with Base's own two-second blocks, a payment is served and the next one refunded", async () => {
  const devnet = await startDevnet({ profile: 'base' })
  onTestFinished(devnet.close)
  const { url, errors } = await openShop(devnet, { handler: obliging })
  const pay = payingFetch(devnet)

  const responses = await Promise.all([pay(url), pay(`${url}?status=500`)])

  expect(responses.map(({ status }) => status)).toEqual([200, 500])
  expect([await spent(devnet), errors]).toEqual([10_000n, []])
})
