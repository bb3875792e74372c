// Paid requests a second, for our escrowed flow and upstream's `exact`. docs/performance.md has the method.
import { parseArgs } from 'node:util'
import { withSide } from './side.js'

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

async function round({ url, payers }, count) {
  const funds = async () =>
    (await Promise.all(payers.map(({ balance }) => balance()))).reduce((a, b) => a + b)
  const before = await funds()
  const started = performance.now()
  let left = count
  let served = 0
  await Promise.all(
    payers.map(async ({ buy }) => {
      while (left-- > 0) if (await buy()) served++
    }),
  )
  const perSecond = Math.round((1000 * served) / (performance.now() - started))

  const debited = Number((before - (await funds())) / PRICE)
  const { heapUsed, rss } = await (await fetch(`${url}/memory`)).json()
  const mib = (bytes) => Math.round(bytes / 2 ** 20)
  return { perSecond, served, debited, heapMib: mib(heapUsed), rssMib: mib(rss) }
}

function rounds(side, count) {
  return withSide(side, CLIENTS, async (stack) => {
    await round(stack, WARM_UP)
    const results = []
    for (let number = 1; number <= count; number++) {
      const result = await round(stack, payments)
      const { perSecond, served, debited, heapMib, rssMib } = result
      console.log(
        `${`${side}, round ${number}`.padEnd(18)}${`${perSecond}`.padStart(5)} a second, ${served} served, ` +
          `${debited} debited, heap ${heapMib} MiB, resident ${rssMib} MiB`,
      )
      results.push(result)
    }
    return results
  })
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

console.log(`${CLIENTS} clients, rounds of ${payments} payments, instant mining\n`)
const [upstream] = await rounds('upstream', 1)
const ours = await rounds('ours', 10)
const ratio = Number((ours[0].perSecond / upstream.perSecond).toFixed(2))
console.log(`\nIn its first round, ours ran at ${ratio} times upstream's rate.`)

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
if (flags.json) {
  const rates = { oursPerSecond: ours[0].perSecond, upstreamPerSecond: upstream.perSecond }
  console.log(JSON.stringify({ ...rates, ratio, rounds: ours, burst: rush }))
}
