import { connect } from '@recourse/core'
import { wrapFetchWithPayment } from '@x402/fetch'
import { erc20Abi, parseEther } from 'viem'
import { expect, onTestFinished, test } from 'vitest'
import { groupIsAlive, runCli, scratchDir, startCli } from '../../support/cli.js'
import { serveFetch } from '../../support/http.js'
import { eventually, seedDataDir } from '../../support/runtime.js'
import { stockClient } from '../../support/stock.js'

async function startDev(...args) {
  const dev = await startCli(['dev', '--port=0', ...args])
  onTestFinished(() => dev.stop())
  const { rpcUrl, usdc, accounts, merchantUrl } = dev.info
  const { publicClient } = connect({
    network: 'anvil',
    rpcUrl,
    privateKey: accounts.payer.privateKey,
  })
  const pay = wrapFetchWithPayment(fetch, stockClient({ usdc: { address: usdc } }, accounts.payer))

  return {
    ...dev,
    publicClient,
    buy: (path, init?) => pay(merchantUrl + path, init),
    balance: ({ address } = accounts.payer) =>
      publicClient.readContract({
        address: usdc,
        abi: erc20Abi,
        functionName: 'balanceOf',
        args: [address],
      }),
  }
}

test('the demo moves the money that it says, and leaves no process behind', async () => {
  const { code, stdout, stderr, pid } = await runCli(['demo', '--json'])
  const { steps, tab } = JSON.parse(stdout)
  const endOf = (number) => steps.findLast(({ scene }) => scene.startsWith(number)).balances

  expect(code).toBe(0)
  expect(steps[1].balances).toEqual({ payer: '999990000', escrow: '10000', merchant: '0' })
  expect(endOf(1)).toEqual({ payer: '999990000', escrow: '0', merchant: '10000' })
  expect(endOf(2)).toEqual(endOf(1))
  expect(endOf(3)).toEqual({ payer: '999986000', escrow: '0', merchant: '14000' })
  expect(endOf(4)).toEqual({ payer: '999976000', escrow: '0', merchant: '24000' })
  expect(endOf(5)).toEqual({ payer: '998976000', escrow: '0', merchant: '1024000' })
  expect(tab).toMatchObject({ calls: 1000, transactions: 2 })
  expect(Number(tab.gas)).toSatisfy((gas) => gas > 200_000 && gas < 500_000)
  // It warns if the bundle does not find the native binding.
  expect(stderr).not.toContain('secp256k1')
  expect(stdout).toMatch(/report answers 200; passed.*bad answers 200; failed.*not JSON/)
  expect(stdout).toMatch(/EscrowPeriodActiveError.*0\.01 held and given back.*holds 0 ETH/)
  expect(groupIsAlive(pid)).toBe(false)
})

test('`dev` serves the sample merchant to a stock client that holds no ETH, and stops on a signal', async () => {
  const { info, publicClient, buy, balance, stop, pid } = await startDev()
  expect(info).toMatchObject({
    chainId: 31337,
    escrow: '0xf96815976523E00e65Be8f34cA5e64b4f41EB19c',
    operators: { tab: expect.stringMatching(/^0x/) },
  })
  expect(await publicClient.getBalance(info.accounts.payer)).toBe(0n)
  expect(await publicClient.getBalance(info.accounts.sponsor)).toBe(parseEther('1000'))
  expect(await balance(info.accounts.sponsor)).toBe(1_000_000_000n)

  expect(await (await buy('/weather')).json()).toHaveProperty('sky')
  expect((await buy('/broken')).status).toBe(500)
  const bytes = new Uint8Array([0, 255, 13, 10])
  expect(
    new Uint8Array(await (await buy('/echo', { method: 'POST', body: bytes })).arrayBuffer()),
  ).toEqual(bytes)
  expect((await (await buy('/stream')).text()).match(/^data:/gm)).toHaveLength(3)
  expect(await (await buy('/report')).json()).toHaveProperty('title')
  expect(await (await buy('/report?quality=bad')).text()).toBe('lorem ipsum')
  expect(await (await buy('/tick')).json()).toEqual({ tick: 1 })

  expect(await (await fetch(`${info.merchantUrl}/metrics`)).text()).toContain(
    'recourse_sales_total{scheme="escrow",outcome="failed"} 1',
  )
  for (const path of ['/health', '/delivery/health'])
    expect(await (await fetch(info.merchantUrl + path)).json()).toMatchObject({ ready: true })

  const stats = await (await fetch(`${info.merchantUrl}/stats`)).json()
  expect(stats).toEqual({
    '/weather': 1,
    '/broken': 1,
    '/echo': 1,
    '/stream': 1,
    '/report': 2,
    '/tick': 1,
  })
  // The arbiter pays for the good report, and gives back the price of the junk.
  await eventually(async () =>
    expect([await balance(), await balance(info.accounts.merchant)]).toEqual([
      999_959_000n,
      10_000n,
    ]),
  )
  expect(await (await fetch(info.arbiterUrl)).text()).toMatch(/<title>.*Recourse/)
  expect(await stop('SIGINT')).toBe(0)
  expect(groupIsAlive(pid)).toBe(false)
})

test('`dev` keeps its chain in --data-dir, and mines on a timer with --block-time', async () => {
  const dataDir = seedDataDir(scratchDir())
  const first = await startDev('--data-dir', dataDir)
  const { paymentHash } = JSON.parse(
    atob((await first.buy('/weather')).headers.get('PAYMENT-RESPONSE')),
  ).extra
  await first.stop()

  const second = await startDev('--data-dir', dataDir, '--block-time=1')
  const shown = await runCli(['payment', 'show', paymentHash, '--json'], {
    env: { RPC_URL: second.info.rpcUrl },
  })
  expect(JSON.parse(shown.stdout).status).toBe('held')
  expect(await second.publicClient.request({ method: 'anvil_getAutomine' })).toBe(false)
  expect((await second.buy('/weather')).status).toBe(200)
  expect(await second.balance()).toBe(999_980_000n)
})

test('`dev` on a port that is taken says so', async () => {
  const { port } = new URL(await serveFetch(() => new Response()))
  const { code, stderr, pid } = await runCli(['dev', '--port', port])

  expect(stderr).toMatch(/error: .*already in use/i)
  expect([code, groupIsAlive(pid)]).toEqual([1, false])
})
