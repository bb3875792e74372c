// Requests a second and their latency, on tabs and with upstream's `exact`. docs/performance.md has the method.
import { parseArgs } from 'node:util'
import { hasNativeCurve } from '@recourse/core/internal/payment'
import { withSide } from './http/side.js'

const CLIENTS = 16
const ROUNDS = 10
const PRICE = 1000n

const { values: flags } = parseArgs({
  options: { json: { type: 'boolean' }, requests: { type: 'string', default: '100000' } },
})
const requests = Number(flags.requests)
if (!Number.isInteger(requests) || requests < 1000 || requests > 5_000_000) {
  console.error('--requests must be a whole number from 1000 to 5000000.')
  process.exit(1)
}

/** Has the clients share `count` requests, and returns how long each took and how long all did. */
async function run(clients, count) {
  const times = []
  const started = performance.now()
  let left = count
  await Promise.all(
    clients.map(async ({ buy }) => {
      while (left-- > 0) {
        const sent = performance.now()
        if (!(await buy())) throw new Error('A request was not served.')
        times.push(performance.now() - sent)
      }
    }),
  )
  return { times, ms: performance.now() - started }
}

function unpaid(url) {
  async function buy() {
    const response = await fetch(`${url}/unpaid`)
    await response.arrayBuffer()
    return response.ok
  }
  return Array.from({ length: CLIENTS }, () => ({ buy }))
}

const sum = (numbers) => numbers.reduce((a, b) => a + b, 0)
const rateOf = (runs) =>
  Number(
    ((1000 * sum(runs.map(({ times }) => times.length))) / sum(runs.map(({ ms }) => ms))).toFixed(
      1,
    ),
  )

function medianOf(runs) {
  const times = runs.flatMap((result) => result.times).sort((a, b) => a - b)
  return Number(times[Math.floor(times.length / 2)].toFixed(2))
}

/** The sides take turns, since a machine's speed drifts. */
async function race(upstream, ours) {
  const share = Math.ceil(requests / ROUNDS)
  const sides = {
    upstream: { clients: upstream.payers, together: 96, alone: 15, busy: [], lone: [] },
    ours: { clients: ours.payers, together: share, alone: 200, busy: [], lone: [] },
    unpaid: { clients: unpaid(ours.url), together: 2000, alone: 200, busy: [], lone: [] },
  }
  for (const { clients, together } of Object.values(sides))
    await run(clients, Math.min(together, 3000))

  const memory = []
  for (let round = 1; round <= ROUNDS; round++) {
    for (const { clients, together, alone, busy, lone } of Object.values(sides)) {
      busy.push(await run(clients, together))
      lone.push(await run(clients.slice(0, 1), alone))
    }
    const { heapUsed, rss } = await (await fetch(`${ours.url}/usage`)).json()
    globalThis.gc?.()
    const [heapMib, rssMib, clientHeapMib] = [heapUsed, rss, process.memoryUsage().heapUsed].map(
      (bytes) => Math.round(bytes / 2 ** 20),
    )
    memory.push({ heapMib, rssMib, clientHeapMib })
    const rates = Object.entries(sides).map(
      ([name, { busy }]) => `${name} ${Math.round(rateOf(busy.slice(-1)))}/s`,
    )
    console.log(
      `Round ${round}: ${rates.join(', ')}; merchant's heap ${heapMib} MiB, resident ${rssMib} MiB; payers' heap ${clientHeapMib} MiB`,
    )
  }

  for (const { tab } of ours.payers) {
    const { claim, status } = await tab.close()
    if (status !== 'released' || claim !== BigInt(tab.spending.requestCount) * PRICE)
      throw new Error(
        `A tab of ${tab.spending.requestCount} requests ended ${status}, with a claim of ${claim}.`,
      )
  }
  return { sides, memory }
}

const database = process.env.DATABASE_URL ? 'PostgreSQL' : 'PGlite on disk'
console.log(`${database}, and secp256k1 in ${hasNativeCurve() ? 'C' : 'JavaScript'}\n`)
const { sides, memory } = await withSide('upstream', CLIENTS, (upstream) =>
  withSide('tabs', CLIENTS, (ours) => race(upstream, ours)),
)

const figures = {}
console.log(
  `\n${''.padEnd(10)}${`a second, ${CLIENTS} clients`.padStart(22)}${'median ms, one'.padStart(17)}`,
)
for (const [name, { busy, lone }] of Object.entries(sides)) {
  const [rate, median] = [rateOf(busy), medianOf(lone)]
  Object.assign(figures, { [`${name}PerSecond`]: rate, [`${name}MedianMs`]: median })
  console.log(`${name.padEnd(10)}${`${rate}`.padStart(22)}${`${median}`.padStart(17)}`)
}
const faster = (figures.oursPerSecond / figures.upstreamPerSecond).toFixed(1)
const sooner = (figures.upstreamMedianMs / figures.oursMedianMs).toFixed(1)
console.log(`\nTabs ran at ${faster} times upstream's rate, and answered ${sooner} times as soon.`)
if (flags.json) console.log(JSON.stringify({ ...figures, memory }))
