import {
  authorizeMany,
  getState,
  releaseMany,
  setRefundAllowance,
  watchPayments,
} from '@recourse/core'
import { findBlockAt, MULTICALL3, scanLogs, sendCall } from '@recourse/core/internal/chain'
import { createEscrow } from '@recourse/core/work'
import { startDevnet } from '@recourse/devnet'
import { createWalletClient, http, keccak256, pad, zeroHash } from 'viem'
import { privateKeyToAccount } from 'viem/accounts'
import { afterAll, describe, expect, onTestFinished, test } from 'vitest'
import { DAY, HOUR, setUpParties, USDC, useDevnet } from '../../support/chain.js'
import { runCli, scratchDir } from '../../support/cli.js'
import { connectThrough, nodeOf } from '../../support/faults.js'
import { rpcError } from '../../support/http.js'
import { eventually } from '../../support/runtime.js'
import { openFacilitator, openPaywall } from '../../support/shop.js'

const devnet = await useDevnet({ profile: { maxTransactionGas: 2n ** 24n } })
const { accounts, operators } = devnet
const node = nodeOf(devnet)

describe("with the user's own viem client, where `latest` lags the receipt and the nonce lacks the pool", async () => {
  const lagging = await startDevnet({
    profile: {
      blockMs: 200,
      preconfirmations: true,
      lagSeconds: 0.4,
      laggingReads: 'all',
      poolInNonce: false,
    },
  })
  afterAll(lagging.close)
  const wallet = createWalletClient({
    chain: lagging.publicClient.chain,
    account: privateKeyToAccount(accounts.sponsor.privateKey),
    transport: http(lagging.rpcUrl),
  })

  test('a write resolves to a sealed receipt, and the estimate that follows it sees it', async () => {
    const { blockHash } = await sendCall(wallet, { to: accounts.payer.address, data: '0x' })
    await createEscrow(wallet, {
      task: { kind: 'hashLock', hash: keccak256('0x01') },
      amount: USDC,
    })

    expect(blockHash).not.toBe(zeroHash)
    expect(await lagging.balanceOf(accounts.sponsor.address)).toBe(999n * USDC)
  })

  test('five writes at once from one key all land', async () => {
    const hashes = await Promise.all(
      [1n, 2n, 3n, 4n, 5n].map((amount) =>
        setRefundAllowance(wallet, { operatorAddress: operators.marketplace, amount }),
      ),
    )
    const sent = await Promise.all(
      hashes.map((hash) => lagging.publicClient.getTransaction({ hash })),
    )

    expect(new Set(sent.map(({ nonce }) => nonce)).size).toBe(5)
  })
})

test('a watch misses no event behind a node that is 4 s behind on 200 ms blocks, and cuts its answers short', async () => {
  const lagging = await startDevnet({ profile: { blockMs: 200, lagSeconds: 4 } })
  onTestFinished(lagging.close)
  const { pay, operatorAddress } = await setUpParties(lagging)
  const fromBlock = await nodeOf(lagging).getBlockNumber()
  const seen = []
  const onPayment = ({ paymentInfo }) => seen.push(paymentInfo)
  onTestFinished(watchPayments(lagging.publicClient, { operatorAddress, fromBlock, onPayment }))

  const paid = [await pay(), await pay(), await pay()]

  await eventually(() => expect(seen).toEqual(paid))
})

describe('a log search', () => {
  const unhealthy = ({ id }) =>
    Response.json(
      { jsonrpc: '2.0', id, error: { code: -32011, message: 'no backend is currently healthy' } },
      { status: 503 },
    )

  async function searcher(intercept) {
    let calls = 0
    const { publicClient } = await connectThrough(devnet, accounts.payer, (call) => {
      calls++
      return intercept(call)
    })
    /** How many calls it takes to read 30 blocks. */
    return async () => {
      calls = 0
      const filter = { address: devnet.deployment.escrow, topics: [] }
      for await (const _ of scanLogs(
        publicClient,
        filter,
        { fromBlock: 1n, toBlock: 30n },
        'oldestFirst',
      ));
      return calls
    }
  }

  test.each([
    ['an internal error', (call) => rpcError(call, -32603, 'internal error'), 4],
    ['an internal error, down to one block', (call) => rpcError(call, -32603, 'internal error'), 7],
    ['a 503 with a JSON body', unhealthy, 2],
    [
      'a head that lags',
      (call) => rpcError(call, -32602, 'block range extends beyond current head block'),
      2,
    ],
  ])('costs one call again soon after %s', async (_fault, fail, times) => {
    let failures = times
    const search = await searcher((call) => (failures-- > 0 ? fail(call) : undefined))
    for (let pass = 0; pass < 3; pass++) await search().catch(() => {})

    expect([failures < 0, await search()]).toEqual([true, 1])
  })

  test('seldom tries again a width that is really capped', async () => {
    let refusals = 0
    const search = await searcher((call) => {
      const [{ fromBlock, toBlock }] = call.params
      if (toBlock - fromBlock < 10) return
      refusals++
      return rpcError(call, -32602, 'limited to 10 blocks')
    })
    await search()
    refusals = 0
    for (let pass = 0; pass < 8; pass++) await search()

    expect(refusals).toBeLessThanOrEqual(2)
  })
})

test('findBlockAt gives the last block at or before a time, where blocks share times and have gaps', async () => {
  await devnet.warp(DAY)
  await node.mine({ blocks: 40, interval: 2 })
  await node.mine({ blocks: 10, interval: 0 })
  const length = Number(await node.getBlockNumber()) + 1
  const times = []
  for (let number = 0; number < length; number++)
    times.push(Number((await node.getBlock({ blockNumber: BigInt(number) })).timestamp))

  for (const time of [
    0,
    times[0],
    times[20] + 3600,
    times.at(-30),
    times.at(-30) - 1,
    times.at(-1),
  ]) {
    const expected = Math.max(
      times.findLastIndex((other) => other <= time),
      0,
    )
    expect(await findBlockAt(node, time)).toBe(BigInt(expected))
  }
})

describe('the cap of 2^24 gas', () => {
  /** Code that loops until it has used about 26 gas for each round, and then returns true. */
  async function burner(rounds) {
    const address = pad('0xb0', { size: 20 })
    const count = rounds.toString(16).padStart(6, '0')
    await node.setCode({ address, bytecode: `0x62${count}5b600190038060045760015f5260205ff3` })
    return address
  }

  test('splits a batch of dear items, and every one lands', async () => {
    const terms = { releaseCondition: await burner(30_000) }
    const { sign, accounts: parties } = await setUpParties(devnet, { terms })
    const authorizations = await Promise.all(Array.from({ length: 22 }, () => sign(USDC)))
    const { walletClient } = devnet.connect(parties.merchant)
    await authorizeMany(walletClient, { authorizations })
    await devnet.warp(DAY + HOUR)

    const paymentInfos = authorizations.map(({ paymentInfo }) => paymentInfo)
    const results = await releaseMany(walletClient, { paymentInfos })

    expect(results.filter(({ ok }) => !ok)).toEqual([])
    expect(new Set(results.map(({ transactionHash }) => transactionHash)).size).toBe(2)
    expect(await devnet.balanceOf(parties.merchant.address)).toBe(22n * USDC)
  })

  test('bounds the margin on a call that just fits, and refuses one that does not', async () => {
    const { walletClient } = devnet.connect(accounts.merchant)
    const call = { to: accounts.payer.address, data: '0x' }
    const { transactionHash: hash } = await sendCall(walletClient, call, 16_000_000n)

    expect((await node.getTransaction({ hash })).gas).toBe(2n ** 24n)
    await expect(sendCall(walletClient, call, 17_000_000n)).rejects.toThrow(/at most 16777216/)
  })
})

test('without Multicall3, servers and commands fail at set-up, and a read names it', async () => {
  const paymentInfo = await (await setUpParties(devnet)).pay()
  await node.setCode({ address: MULTICALL3, bytecode: '0x' })
  const named = /has no Multicall3 at 0xcA11/
  const env = { RPC_URL: devnet.rpcUrl }

  await expect(openPaywall(devnet)).rejects.toThrow(named)
  await expect(openFacilitator(devnet)).rejects.toThrow(named)
  await expect(getState(node, { paymentInfo })).rejects.toThrow(named)
  expect(await runCli(['payment', 'show', zeroHash], { env, cwd: scratchDir() })).toMatchObject({
    code: 1,
    stderr: expect.stringMatching(named),
  })
})
