import { setTimeout as sleep } from 'node:timers/promises'
import { startKeeper } from '@recourse/merchant/server'
import pg from 'pg'

const CATCH_UP_MS = 300_000
const WATCH_MS = 15_000
/** A statement that is sent less often than this is a chore's, and no part of a pass. */
const MIN_REPEATS = 20

export const median = (times) => times.toSorted((a, b) => a - b)[Math.floor(times.length / 2)]

async function caughtUp({ executeSql }) {
  const behind = `select min(position) >= (select max(id) from recourse.events) as done
    from recourse.cursors where name like 'keeper%'`
  for (const end = Date.now() + CATCH_UP_MS; Date.now() < end; await sleep(500))
    if ((await executeSql(behind)).rows[0].done) return
  throw new Error("The keeper's feed did not reach the end of the index.")
}

/** The times of all statements that this process sends for a while, by database and text. */
async function watchStatements() {
  const times = new Map()
  const { query } = pg.Client.prototype
  pg.Client.prototype.query = function (config, values, callback) {
    const started = performance.now()
    const key = JSON.stringify([this.database, config.text ?? config])
    const note = () => times.set(key, [...(times.get(key) ?? []), performance.now() - started])
    if (!callback) return query.call(this, config, values).finally(note)
    return query.call(this, config, values, (...results) => {
      note()
      callback(...results)
    })
  }
  await sleep(WATCH_MS)
  pg.Client.prototype.query = query
  return [...times].map(([key, times]) => {
    const [database, text] = JSON.parse(key)
    return { database, text, times }
  })
}

/**
 * Runs a real keeper on each database, side by side, with nothing to do. A pass is the sum of the medians of the statements
 * that it keeps sending. The RPC's time is left out, since it would hide the database's.
 */
export async function timeIdleKeepers(devnet, sides) {
  const keepers = await Promise.all(
    sides.map(({ runtime }) =>
      startKeeper({
        ...devnet.connect(devnet.accounts.merchant),
        operatorAddress: devnet.operators.marketplace,
        intervalSeconds: 0.1,
        runtime,
      }),
    ),
  )
  try {
    for (const { runtime } of sides) await caughtUp(runtime)
    const statements = await watchStatements()
    // By its count on either side, so that a statement cannot drop out by being slow.
    const repeated = new Set(
      statements.filter(({ times }) => times.length >= MIN_REPEATS).map(({ text }) => text),
    )
    if (repeated.size === 0) throw new Error('The keepers sent no statements.')
    return sides.map(({ name }) =>
      statements
        .filter(({ database, text }) => database === name && repeated.has(text))
        .reduce((sum, { times }) => sum + median(times), 0),
    )
  } finally {
    for (const keeper of keepers) await keeper.close()
  }
}
