// Paid requests a second, for our escrowed flow and upstream's `exact`. docs/performance.md has the method.
import { fork } from 'node:child_process'
import { once } from 'node:events'
import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { parseArgs } from 'node:util'
import { startDevnet } from '@recourse/devnet'
import { x402Client } from '@x402/core/client'
import { AuthCaptureEvmScheme } from '@x402/evm/auth-capture/client'
import { ExactEvmScheme } from '@x402/evm/exact/client'
import { wrapFetchWithPayment } from '@x402/fetch'
import { privateKeyToAccount } from 'viem/accounts'

const CLIENTS = 16
const WARM_UP = 320
const PRICE = 10_000n

const { values: flags } = parseArgs({
  options: { json: { type: 'boolean' }, payments: { type: 'string', default: '800' } },
})
const payments = Number(flags.payments)
if (!Number.isInteger(payments) || payments < CLIENTS || payments > 100_000) {
  console.error(`--payments must be a whole number from ${CLIENTS} to 100000.`)
  process.exit(1)
}

/** Starts one side on a chain of its own, and gives `measure` a function that makes payments and times them. */
async function withSide(side, measure) {
  const devnet = await startDevnet()
  const dataDir = mkdtempSync(join(tmpdir(), 'recourse-bench-'))
  const { rpcUrl, accounts, operators, usdc } = devnet
  const { privateKey } = accounts.merchant
  const BENCH = JSON.stringify({ side, rpcUrl, privateKey, operatorAddress: operators.marketplace })
  const server = fork(new URL('server.js', import.meta.url), {
    env: { ...process.env, BENCH, DATA_DIR: dataDir },
    execArgv: ['--expose-gc', ...process.execArgv],
  })
  const exited = once(server, 'exit')

  try {
    const [port] = await Promise.race([once(server, 'message'), exited])
    const url = `http://127.0.0.1:${port}`
    const network = `eip155:${devnet.chainId}`
    const Scheme = side === 'ours' ? AuthCaptureEvmScheme : ExactEvmScheme
    const payers = []
    for (let i = 0; i < CLIENTS; i++) {
      const account = await devnet.createAccount({ usdc: '10000' })
      const client = new x402Client()
        .register(network, new Scheme(privateKeyToAccount(account.privateKey)))
        .setSpendControls({ allowedAssets: [{ network, asset: usdc.address }] })
      payers.push({ address: account.address, pay: wrapFetchWithPayment(fetch, client) })
    }
    const funds = async () =>
      (await Promise.all(payers.map(({ address }) => devnet.balanceOf(address)))).reduce(
        (a, b) => a + b,
      )

    async function round(count) {
      const before = await funds()
      const started = performance.now()
      let left = count
      let served = 0
      await Promise.all(
        payers.map(async ({ pay }) => {
          while (left-- > 0) {
            const response = await pay(`${url}/weather`)
            await response.arrayBuffer()
            if (response.ok) served++
          }
        }),
      )
      const perSecond = (1000 * served) / (performance.now() - started)
      const debits = Number((before - (await funds())) / PRICE)
      if (side === 'ours' && (served !== count || debits !== count))
        throw new Error(`Of ${count} requests, ${served} were served and ${debits} debited.`)

      const { heapUsed, rss } = await (await fetch(`${url}/memory`)).json()
      const mib = (bytes) => Math.round(bytes / 2 ** 20)
      return { perSecond: Math.round(perSecond), served, heapMib: mib(heapUsed), rssMib: mib(rss) }
    }

    await round(WARM_UP)
    return await measure(round)
  } finally {
    server.kill()
    await exited
    await devnet.stop()
    rmSync(dataDir, { recursive: true })
  }
}

function show(label, { perSecond, served, heapMib, rssMib }) {
  const memory = `heap ${heapMib} MiB, resident ${rssMib} MiB`
  console.log(
    `${label.padEnd(22)}${`${perSecond}`.padStart(5)} a second, ${served} served, ${memory}`,
  )
}

console.log(`${CLIENTS} clients, rounds of ${payments} payments, instant mining\n`)
const upstream = await withSide('upstream', (round) => round(payments))
show('upstream exact', upstream)

const rounds = await withSide('ours', async (round) => {
  const results = []
  for (let number = 1; number <= 10; number++) {
    results.push(await round(payments))
    show(`Recourse, round ${number}`, results.at(-1))
  }
  return results
})

const [first] = rounds
const ratio = Number((first.perSecond / upstream.perSecond).toFixed(2))
console.log(`\nIn its first round, Recourse ran at ${ratio} times upstream's rate.`)
if (flags.json) {
  const rates = { oursPerSecond: first.perSecond, upstreamPerSecond: upstream.perSecond }
  console.log(JSON.stringify({ ...rates, ratio, rounds }))
}
