// Paid requests a second, for our escrowed flow and upstream's `exact`. docs/performance.md has the method.
import { parseArgs } from 'node:util'
import { withSide } from './http/side.js'

const CLIENTS = 16
const ROUNDS = 10
const WARM_UP = 320
const PRICE = 10_000n

const { values: flags } = parseArgs({
  options: { json: { type: 'boolean' }, payments: { type: 'string', default: '480' } },
})
const payments = Number(flags.payments)
if (!Number.isInteger(payments) || payments < CLIENTS || payments > 100_000) {
  console.error(`--payments must be a whole number from ${CLIENTS} to 100000.`)
  process.exit(1)
}

async function round({ devnet, url, payers }, count) {
  const funds = async () =>
    (await Promise.all(payers.map(({ balance }) => balance()))).reduce((a, b) => a + b)
  const usage = async () => (await fetch(`${url}/usage`)).json()
  const [before, idle] = [await funds(), await usage()]
  const started = performance.now()
  let left = count
  let served = 0
  await Promise.all(
    payers.map(async ({ buy }) => {
      while (left-- > 0) if (await buy()) served++
    }),
  )
  const ms = Math.round(performance.now() - started)
  const perSecond = Math.round((1000 * served) / ms)

  const debited = Number((before - (await funds())) / PRICE)
  const { heapUsed, rss, cpuMs } = await usage()
  const mib = (bytes) => Math.round(bytes / 2 ** 20)
  const cpuMsEach = Number(((cpuMs - idle.cpuMs) / count).toFixed(1))

  // Anvil hashes its whole state for each block, so the chain itself slows as payments add up.
  const mining = performance.now()
  await devnet.publicClient.request({ method: 'anvil_mine', params: [10] })
  const emptyBlockMs = Math.round((performance.now() - mining) / 10)

  return {
    perSecond,
    ms,
    served,
    debited,
    cpuMsEach,
    heapMib: mib(heapUsed),
    rssMib: mib(rss),
    emptyBlockMs,
  }
}

/** The sides take turns, since a machine's speed drifts. Upstream's rounds are half as long, and take about as much time. */
async function race(stacks) {
  const results = { upstream: [], ours: [] }
  for (const stack of Object.values(stacks)) await round(stack, WARM_UP)

  for (let number = 1; number <= ROUNDS; number++) {
    for (const [side, count] of [
      ['upstream', Math.ceil(payments / 2)],
      ['ours', payments],
    ]) {
      const result = await round(stacks[side], count)
      const { perSecond, served, cpuMsEach, heapMib, rssMib, emptyBlockMs } = result
      console.log(
        `${`${side} ${number}`.padEnd(12)}${`${perSecond}`.padStart(5)} a second, ${served} served, ` +
          `${cpuMsEach} ms of server CPU each, heap ${heapMib} MiB, resident ${rssMib} MiB, empty block ${emptyBlockMs} ms`,
      )
      results[side].push(result)
    }
  }
  return results
}

function rateOf(rounds) {
  const total = (key) => rounds.reduce((sum, result) => sum + result[key], 0)
  return Number(((1000 * total('served')) / total('ms')).toFixed(1))
}

/** Ten requests at once from each payer, on a server that has served none. Blocks count from before the challenge. */
async function burst({ devnet: { publicClient }, payers }) {
  const head = async () => Number(await publicClient.getBlockNumber({ cacheTime: 0 }))
  await publicClient.request({ method: 'evm_setIntervalMining', params: [2] })
  const [first, started] = [await head(), performance.now()]

  const results = await Promise.all(
    payers.flatMap(({ buy }) =>
      Array.from({ length: 10 }, async () => ({
        served: await buy(),
        ms: Math.round(performance.now() - started),
        blocks: (await head()) - first,
      })),
    ),
  )
  const served = results.filter((result) => result.served).sort((a, b) => a.ms - b.ms)
  return {
    served: served.length,
    withinThreeBlocks: served.filter(({ blocks }) => blocks <= 3).length,
    slowestMs: served.at(-1)?.ms,
  }
}

console.log(`${CLIENTS} clients a side, on instant mining\n`)
const { upstream, ours } = await withSide('upstream', CLIENTS, (theirs) =>
  withSide('ours', CLIENTS, (own) => race({ upstream: theirs, ours: own })),
)
const rates = { oursPerSecond: rateOf(ours), upstreamPerSecond: rateOf(upstream) }
const ratio = Number((rates.oursPerSecond / rates.upstreamPerSecond).toFixed(2))
console.log(
  `\nOurs ran at ${rates.oursPerSecond} a second, ${ratio} times upstream's ${rates.upstreamPerSecond}.`,
)

const rush = await withSide('ours', 20, burst)
console.log(
  `Of 200 at once on two-second blocks, ${rush.served} were served, ` +
    `${rush.withinThreeBlocks} within three blocks, and the last after ${rush.slowestMs} ms.`,
)

if (
  rush.served < 200 ||
  ours.some(({ served, debited }) => served !== payments || debited !== payments)
) {
  console.error('Some payments were not served, or not debited once.')
  process.exitCode = 1
}
if (flags.json) console.log(JSON.stringify({ ...rates, ratio, rounds: ours, burst: rush }))
