// Whether the keeper's idle pass, the totals and the lists slow down as history grows. docs/performance.md has the method.
import { parseArgs } from 'node:util'
import { startDevnet } from '@recourse/devnet'
import { openRuntime } from '@recourse/runtime'
import pg from 'pg'
import { median, timeIdleKeepers } from './scale/keeper.js'
import { seed, world } from './scale/seed.js'
import { importSource } from './scale/sources.js'

const MAX_RATIO = 2
const WARM_UP_ROUNDS = 20
const ROUNDS = 200

const { values: flags } = parseArgs({
  options: { json: { type: 'boolean' }, payments: { type: 'string', default: '1000000' } },
})
const most = Number(flags.payments)
if (most % 100_000 !== 0 || most < 100_000 || most > 10_000_000) {
  console.error('--payments must be a multiple of 100000, up to 10000000.')
  process.exit(1)
}

const { startPostgres } = await importSource(new URL('../support/postgres.ts', import.meta.url))
const { readsOf, pruneAll, serviceTables } = await importSource(
  new URL('scale/reads.ts', import.meta.url),
)
const stops = []

async function timed(work) {
  const started = performance.now()
  await work()
  return performance.now() - started
}

async function openSide(serverUrl, count, { accounts, operators }) {
  const name = `payments_${count}`
  const admin = new pg.Client(serverUrl)
  await admin.connect()
  await admin.query(`create database ${name}`).finally(() => admin.end())
  const databaseUrl = new URL(name, serverUrl).href

  const shop = {
    merchant: accounts.merchant.address,
    operator: operators.marketplace,
    tabOperator: operators.tab,
  }
  const seedMs = await timed(() => seed(databaseUrl, count, shop))
  let runtime
  const upgradeMs = await timed(async () => {
    runtime = await openRuntime({ databaseUrl })
    stops.push(runtime.close)
    for (const tables of serviceTables) await runtime.register(tables)
  })

  const [seedSeconds, upgradeSeconds] = [seedMs, upgradeMs].map((ms) => Math.round(ms / 100) / 10)
  console.log(
    `${count} payments: seeded in ${seedSeconds} s, and upgraded from 0.1.0 in ${upgradeSeconds} s`,
  )
  return { name, count, runtime, seedSeconds, upgradeSeconds, reads: readsOf(world, count) }
}

/** The sides take turns, since a machine's speed drifts. */
async function medians(sides, work) {
  const times = sides.map(() => [])
  for (let round = -WARM_UP_ROUNDS; round < ROUNDS; round++) {
    for (const [index, side] of sides.entries()) {
      const ms = await timed(() => work(side))
      if (round >= 0) times[index].push(ms)
    }
  }
  return times.map(median)
}

async function measure() {
  const serverUrl = await startPostgres({
    onTestFinished: (stop) => stops.push(stop),
    skip(reason) {
      throw new Error(reason)
    },
  })
  const devnet = await startDevnet()
  stops.push(devnet.close)
  const sides = [
    await openSide(serverUrl, most / 10, devnet),
    await openSide(serverUrl, most, devnet),
  ]

  const times = {}
  const { signal } = new AbortController()
  for (const name of Object.keys(sides[0].reads)) {
    times[name] = await medians(sides, async ({ runtime, reads }) => {
      if ((await runtime.read(signal, reads[name])).length === 0)
        throw new Error(`${name}: nothing was found.`)
    })
  }
  times['A prune with nothing to delete'] = await medians(sides, ({ runtime }) =>
    pruneAll(runtime.db),
  )
  times["The keeper's idle pass"] = await timeIdleKeepers(devnet, sides)
  return { sides, times }
}

const { sides, times } = await measure().finally(async () => {
  for (const stop of stops.reverse()) await stop()
})

const round = (number) => Number(number.toFixed(2))
const figures = Object.entries(times).map(([name, [small, large]]) => ({
  name,
  smallMs: round(small),
  largeMs: round(large),
  ratio: round(large / small),
}))
const printRow = (name, cells) =>
  console.log(name.padEnd(48) + cells.map((cell) => `${cell}`.padStart(10)).join(''))
printRow('\nMedian ms'.padEnd(49), [...sides.map(({ count }) => count), 'ratio'])
for (const { name, ...cells } of figures)
  printRow(
    name,
    Object.values(cells).map((cell) => cell.toFixed(2)),
  )

const slow = figures.filter(({ ratio }) => !(ratio <= MAX_RATIO))
for (const { name, ratio } of slow)
  console.error(`${name} takes ${ratio} times as long on the larger.`)
if (flags.json) {
  const seeded = sides.map(({ count, seedSeconds, upgradeSeconds }) => ({
    count,
    seedSeconds,
    upgradeSeconds,
  }))
  console.log(JSON.stringify({ seeded, figures }))
}
process.exitCode = slow.length > 0 ? 1 : 0
