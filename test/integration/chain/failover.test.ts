import { connect, getState, release, setRefundAllowance } from '@recourse/core'
import { describeError } from '@recourse/core/internal/format'
import { expect, test } from 'vitest'
import { setUpParties, useDevnet } from '../../support/chain.js'
import { runCli, scratchDir } from '../../support/cli.js'
import { rpcError, rpcResult, serveRpcProxy } from '../../support/http.js'

const devnet = await useDevnet()
const { merchant } = devnet.accounts
const API_KEY = 'the-rpc-api-key'

/** An RPC with a key in its URL, which lists the methods that it is asked. */
async function endpoint(intercept = () => {}) {
  const methods = []
  const origin = await serveRpcProxy(devnet.rpcUrl, (call, pass) => {
    methods.push(call.method)
    return intercept(call, pass)
  })
  return { url: `${origin}/${API_KEY}`, methods }
}

const down = () => new Response(`${API_KEY} is down`, { status: 503 })
const downOnceChecked = ({ method }) => (method === 'eth_chainId' ? undefined : down())
const onBase = (call) => (call.method === 'eth_chainId' ? rpcResult(call, '0x2105') : undefined)
const through = (...endpoints) =>
  connect({ network: 'anvil', ...merchant, rpcUrl: endpoints.map(({ url }) => url) })
const approve = ({ walletClient }) =>
  setRefundAllowance(walletClient, { operatorAddress: devnet.operators.marketplace, amount: 1n })

test('a write goes through the second URL, and the first is left alone once it has failed', async () => {
  const [first, second] = [await endpoint(downOnceChecked), await endpoint()]
  const hash = await approve(through(first, second))

  expect((await devnet.publicClient.getTransactionReceipt({ hash })).status).toBe('success')
  expect(first.methods).toEqual(['eth_chainId', 'eth_call'])
})

test('a revert is an answer, and the second URL is not asked', async () => {
  const paymentInfo = await (await setUpParties(devnet)).pay()
  const [first, second] = [await endpoint(), await endpoint()]

  await expect(release(through(first, second).walletClient, { paymentInfo })).rejects.toMatchObject(
    {
      name: 'EscrowPeriodActiveError',
    },
  )
  expect(second.methods).toEqual(['eth_chainId'])
})

test('a transaction that the first URL passed on before it failed is sent once, and reported as sent', async () => {
  const first = await endpoint(async (call, pass) => {
    if (call.method !== 'eth_sendRawTransaction') return
    const { result: hash } = await (await pass(call)).json()
    await devnet.publicClient.waitForTransactionReceipt({ hash })
    return down()
  })
  const before = await devnet.publicClient.getTransactionCount(merchant)
  await approve(through(first, await endpoint()))

  expect(await devnet.publicClient.getTransactionCount(merchant)).toBe(before + 1)
})

test('a URL on another chain fails the first request, though the one before it works', async () => {
  const { publicClient } = through(await endpoint(), await endpoint(onBase))

  await expect(publicClient.getBlockNumber()).rejects.toThrow(
    'RPC URL 2 of 2 serves chain 8453, and not chain 31337.',
  )
})

test('a URL that was down at first, and comes back on another chain, is never read from', async () => {
  let isBack = false
  const first = await endpoint(() => (isBack ? down() : undefined))
  const second = await endpoint((call) => (isBack ? onBase(call) : down()))
  const { publicClient } = through(first, second)
  await publicClient.getBalance(merchant)
  isBack = true

  await expect(publicClient.getBalance(merchant)).rejects.toThrow(/serves chain 8453/)
  expect(new Set(second.methods)).toEqual(new Set(['eth_chainId']))
})

test('when every URL fails, what a server would log holds none of them', async () => {
  const paymentInfo = await (await setUpParties(devnet)).pay()
  const { publicClient } = through(await endpoint(downOnceChecked), await endpoint(downOnceChecked))
  const line = await getState(publicClient, { paymentInfo }).catch(describeError)

  expect(line).toMatch(/is down/)
  expect(line).not.toMatch(new RegExp(`${API_KEY}|127.0.0.1`))
})

test('a Retry-After of a day is not waited for', async () => {
  let calls = 0
  const limited = await endpoint(() =>
    ++calls === 1
      ? new Response('', { status: 429, headers: { 'Retry-After': '86400' } })
      : undefined,
  )

  expect(await through(limited).publicClient.getChainId()).toBe(31_337)
})

test('RPC_URL takes a list: a command warns of a URL that is down, and stops at one on another chain', async () => {
  const refusing = await endpoint((call) => rpcError(call, -32011, 'no backend is healthy'))
  const [good, wrong] = [await endpoint(), await endpoint(onBase)]
  const run = (...endpoints) =>
    runCli(['bounty', 'list'], {
      env: { RPC_URL: endpoints.map(({ url }) => url).join(', ') },
      cwd: scratchDir(),
    })
  const [degraded, mixed] = await Promise.all([run(refusing, good), run(good, wrong)])

  expect([degraded.code, mixed.code]).toEqual([0, 1])
  expect(degraded.stderr).toMatch(/warning: The RPC at \S+ does not answer: .*no backend/)
  expect(mixed.stderr).toMatch(/serves chain 8453/)
  expect(degraded.stderr + mixed.stderr).not.toContain(API_KEY)
})
