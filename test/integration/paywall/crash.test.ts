import { test } from 'vitest'
import { startFaultyDatabase, useLaggingDevnet } from '../../support/crash/faults.js'
import { runPayments } from '../../support/crash/payments.js'

const devnet = await useLaggingDevnet()
const options = { timeout: 600_000 }

test(
  '500 payments through two merchants and two facilitators that are killed, and lose their database, are each served or repaid',
  options,
  async (context) => {
    const faults = { kills: 16, cuts: 3, silences: 2, database: await startFaultyDatabase(context) }
    await runPayments(devnet, { orders: 500, payers: 20, merchants: 2, facilitators: 2, ...faults })
  },
)

test('so are 80 through one process on PGlite', options, async () => {
  await runPayments(devnet, { orders: 80, payers: 10, merchants: 1, kills: 2 })
})
