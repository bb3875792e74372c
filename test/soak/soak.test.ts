// The crash tests, for 20,000 sales.
import { test } from 'vitest'
import { startFaultyDatabase, useLaggingDevnet } from '../support/crash/faults.js'
import { runPayments } from '../support/crash/payments.js'
import { runTabs } from '../support/crash/tabs.js'

const devnet = await useLaggingDevnet()
const plan = { orders: 10_000, kills: 20, cuts: 10, silences: 5 }

test('10,000 requests on tabs are charged just what was served', async (context) => {
  await runTabs(devnet, { ...plan, database: await startFaultyDatabase(context) })
})

test('10,000 single payments are each served or repaid', async (context) => {
  const servers = { merchants: 2, facilitators: 2, database: await startFaultyDatabase(context) }
  await runPayments(devnet, { ...plan, ...servers, payers: 100, auditMs: 1_200_000 })
})
