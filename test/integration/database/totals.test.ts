// These write the index with plain SQL, as a follower of release 0.1.0 does, which knows nothing of totals.
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { dailyTotals, totalsOf } from '../../../packages/runtime/src/follower/totals.js'
import { openDatabase, usePostgres } from '../../support/database.js'

const newDatabase = usePostgres()
const filter = { chainId: 1, receiver: 'merchant', tokens: ['usdc'], tabOperators: ['tab'] }
const REFUNDS = ['payment.refunded_in_escrow', 'payment.refunded']

/** Each is an operator, and its payment's events. */
const HISTORIES = [
  ['market', ['payment.held', 100], ['payment.released', 100]],
  [
    'market',
    ['payment.charged', 70],
    ['request.opened', 70],
    ['payment.refunded', 20],
    ['request.opened', 5],
    ['payment.refunded', 5],
  ],
  [
    'market',
    ['payment.held', 50],
    ['payment.frozen', null],
    ['payment.released', 10],
    ['payment.refunded_in_escrow', 40],
  ],
  [
    'tab',
    ['payment.held', 900],
    ['tab.closed', 30],
    ['payment.released', 30],
    ['payment.refunded_in_escrow', 870],
  ],
  [
    'tab',
    ['payment.held', 900],
    ['tab.closed', 30],
    ['request.opened', 30],
    ['payment.refunded_in_escrow', 900],
  ],
  ['tab', ['payment.held', 900], ['payment.refunded_in_escrow', 900]],
]

const EVENTS = HISTORIES.flatMap(([operator, ...events], payment) =>
  events.map(([type, amount], block) => ({ operator, payment, block, type, amount })),
)

/** The totals, worked out afresh from the events. Each block is a day. */
function recount(events) {
  const amountOf = (payment, type) =>
    events.find((event) => event.payment === payment && event.type === type)?.amount ?? 0
  const counted = events.map((event) => {
    const { operator, payment, type, amount } = event
    if (operator === 'tab' && type === 'payment.held') return { ...event, amount: 0 }
    if (operator !== 'tab' || type !== REFUNDS[0]) return event
    return {
      ...event,
      amount: amount - amountOf(payment, 'payment.held') + amountOf(payment, 'tab.closed'),
    }
  })
  const ofTypes = (types, day?) =>
    counted.filter(({ type, block }) => types.includes(type) && (day ?? block) === block)
  const sum = (types, day?) =>
    ofTypes(types, day).reduce((total, { amount }) => total + BigInt(amount), 0n)
  const count = (types) =>
    new Set(
      ofTypes(types)
        .filter(({ amount }) => amount > 0)
        .map(({ payment }) => payment),
    ).size
  const released = ['payment.released', 'payment.charged']

  const total = {
    token: 'usdc',
    payments: count(['payment.held', 'payment.charged', 'tab.closed']),
    released: `${sum(released)}`,
    refunded: `${sum(REFUNDS)}`,
    refundedPayments: count(REFUNDS),
    disputedPayments: count(['request.opened']),
  }
  const days = [...new Set(events.map(({ block }) => block))].sort().map((day) => ({
    day: `1970-01-0${day + 1}`,
    token: 'usdc',
    held: sum(['payment.held', 'tab.closed'], day),
    released: sum(released, day),
    refunded: sum(REFUNDS, day),
  }))
  return [events.length > 0 ? [total] : [], days]
}

async function openIndex(context) {
  const { runtime, query } = await openDatabase(await newDatabase(context))
  const payments = HISTORIES.map(
    ([operator], id) => `('${id}', 1, 0, '${operator}', '', 'merchant', 'usdc', '')`,
  )
  const rowOf = ({ payment, block, type, amount }) =>
    `(1, ${block}, ${payment}, ${block * 86_400}, '', '${payment}', '${type}', ${amount})`
  await query(`insert into recourse.payments values ${payments}`)

  return {
    add: (events, before = '', after = '') =>
      query(`${before}
        insert into recourse.events (chain_id, block_number, log_index, time, transaction_hash, payment_hash, type, amount)
        values ${events.map(rowOf)} on conflict do nothing; ${after}`),
    rewind: (block) => query(`delete from recourse.events where block_number > ${block}`),
    read: () => Promise.all([totalsOf(runtime.db, filter), dailyTotals(runtime.db, filter, 0)]),
  }
}

test('the totals equal a recount after any run of writes, repeats and reorganisations', async (context) => {
  const { add, rewind, read } = await openIndex(context)
  const step = fc.record({
    isRewind: fc.boolean(),
    block: fc.integer({ min: -1, max: 4 }),
    payments: fc.subarray([0, 1, 2, 3, 4, 5]),
  })

  await fc.assert(
    fc.asyncProperty(fc.array(step, { minLength: 4 }), async (steps) => {
      await rewind(-1)
      let present = []
      for (const { isRewind, block, payments } of steps) {
        const added = EVENTS.filter(
          (event) => event.block <= block && payments.includes(event.payment),
        )
        if (isRewind) await rewind(block)
        else if (added.length > 0) await add(added)
        present = isRewind
          ? present.filter((event) => event.block <= block)
          : [...new Set([...present, ...added])]
        expect(await read()).toEqual(recount(present))
      }
    }),
    { numRuns: 40 },
  )
})

test('followers that write parts of one payment at the same time count it once', async (context) => {
  const { add, read } = await openIndex(context)

  await Promise.all(
    [0, 1, 2, 3, 4].map((block) =>
      add(
        EVENTS.filter((event) => event.block === block),
        'select pg_sleep(0.05);',
        'select pg_sleep(0.1)',
      ),
    ),
  )

  const totals = await read()
  expect(totals).toEqual(recount(EVENTS))
  expect(totals[0]).toMatchObject([
    { payments: 5, released: '210', refunded: '95', refundedPayments: 3, disputedPayments: 2 },
  ])
})
