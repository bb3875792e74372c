import { test } from 'vitest'
import { startFaultyDatabase, useLaggingDevnet } from '../../support/crash/faults.js'
import { runTabs } from '../../support/crash/tabs.js'

const devnet = await useLaggingDevnet()

test('tabs through two merchants that are killed, and lose their database, are charged just what was served', {
  timeout: 600_000,
}, async (context) => {
  await runTabs(devnet, {
    orders: 600,
    kills: 4,
    cuts: 2,
    silences: 1,
    database: await startFaultyDatabase(context),
  })
})
