import { setTimeout as sleep } from 'node:timers/promises'
import fc from 'fast-check'
import { onTestFinished } from 'vitest'
import { useDevnet } from '../chain.js'
import { startDatabaseProxy } from '../database-proxy.js'
import { startPostgres } from '../postgres.js'

const SEED = Number(process.env.CRASH_SEED ?? 402)

/** A chain on which every second read goes to a node that is half a second behind. */
export const useLaggingDevnet = () =>
  useDevnet({ profile: { lagSeconds: 0.5, laggingReads: 'alternate' } })

/** So many triples of numbers from 0 up to 1, which are the same in each run. */
export function draw(count, offset) {
  const fraction = fc.noBias(fc.integer({ min: 0, max: 999 })).map((n) => n / 1000)
  return fc.sample(fc.tuple(fraction, fraction, fraction), { seed: SEED + offset, numRuns: count })
}

/** A PostgreSQL whose open connections can be cut and silenced. */
export async function startFaultyDatabase(context) {
  const database = await startDatabaseProxy(await startPostgres(context))
  onTestFinished(database.close)
  return { ...database, env: { DATABASE_URL: database.url, DATABASE_TIMEOUT_SECONDS: '3' } }
}

/**
 * Spreads faults over a run, and returns the function that causes those of an order. It fixes which process dies and
 * when, and the system decides what that is doing then.
 */
export function planFaults({ orders, kills, cuts = 0, silences = 0 }, clusters, database) {
  const planned = [
    [kills, (index, choice) => clusters[index % clusters.length].kill(choice)],
    [cuts, () => database.cut()],
    [silences, () => database.silence()],
  ].flatMap(([count, cause], kind) =>
    draw(count, kind + 1).map(([place, choice, time], index) => ({
      order: Math.floor(((index + place * 0.8) * orders) / count),
      run: () => sleep(time * 100).then(() => cause(index, choice)),
    })),
  )
  return (order) =>
    Promise.all(planned.filter((fault) => fault.order === order).map(({ run }) => run()))
}
