// Each total, list and prune, called as its route or chore calls it. The benchmark times them, and a test counts the rows that they read.
import { sha256, toHex } from 'viem'
import { arbiterTables } from '../../../packages/arbiter/src/store/tables.js'
import { ArbiterTaskStore } from '../../../packages/arbiter/src/store/tasks.js'
import { listResources } from '../../../packages/facilitator/src/store/catalogue.js'
import { facilitatorTables } from '../../../packages/facilitator/src/store/tables.js'
import { merchantTables } from '../../../packages/merchant/src/store/tables.js'
import { eventsOfPayment } from '../../../packages/runtime/src/follower/event-queries.js'
import {
  findPayment,
  listPayments,
  operatorsOf,
} from '../../../packages/runtime/src/follower/party-queries.js'
import { dailyTotals, totalsOf } from '../../../packages/runtime/src/follower/totals.js'
import { runtimeTables } from '../../../packages/runtime/src/tables.js'

export const serviceTables = [merchantTables, arbiterTables, facilitatorTables]

/** Each takes a database of `count` payments, and resolves to the rows that it found. */
export function readsOf(world, count) {
  const { chainId, arbiter, tabOperators, busyMerchant, quietMerchant, busyPayer } = world
  const scope = { chainId, tokens: [world.token], tabOperators }
  const [busy, quiet] = [{ receiver: busyMerchant }, { receiver: quietMerchant }]
  const hash = sha256(toHex('1'))

  const withOperators = (party, read) => async (db) =>
    read(db, { ...scope, ...party, party, operators: await operatorsOf(db, { ...scope, party }) })
  const payments = (party, page = {}) =>
    withOperators(party, (db, filter) => listPayments(db, filter, { limit: 50, ...page }))
  const cases = (query) => (db) =>
    new ArbiterTaskStore(db, { chainId, arbiter }, 60).listCases({
      closed: true,
      limit: 50,
      ...query,
    })
  const catalogue = (query) => async (db) =>
    (await listResources(db, { limit: 20, offset: 0, ...query })).rows
  const halfway = { blockNumber: count / world.paymentsPerBlock / 2, logIndex: 15 }

  return {
    "A merchant's totals": withOperators(busy, totalsOf),
    'Its daily totals, for 90 days': withOperators(busy, (db, filter) =>
      dailyTotals(db, filter, world.firstDay + world.days - 90),
    ),
    "A merchant's payments": payments(busy),
    'The same, from a cursor halfway back': payments(busy, { after: halfway }),
    'The payments of a merchant that went quiet': payments(quiet),
    "A payer's payments": payments({ payer: busyPayer }),
    'One payment and its events': async (db) =>
      eventsOfPayment(db, (await findPayment(db, scope, hash)).paymentHash),
    'Open cases': cases({ closed: false }),
    'Closed cases': cases({}),
    "A merchant's closed cases, from a cursor": cases({
      party: busy,
      after: { deadline: count / 20, id: hash },
    }),
    'The closed cases of a merchant that went quiet': cases({ party: quiet }),
    "A payer's closed cases": cases({ party: { payer: busyPayer } }),
    'The catalogue': catalogue({}),
    'The catalogue, by a rare type': catalogue({ type: 'mcp' }),
    'The catalogue, by merchant': catalogue({ payTo: busyMerchant }),
  }
}

export async function pruneAll(db) {
  for (const tables of [runtimeTables, ...serviceTables]) await tables.prune(db)
}
