// The folders that each release wrote must open in this one, byte for byte as they were left.
import { join } from 'node:path'
import { createEscrowFetch } from '@recourse/client'
import { createArbiterApi, getState, parsePaymentInfo } from '@recourse/core'
import { createFacilitatorApp, startFacilitator } from '@recourse/facilitator'
import { openRuntime } from '@recourse/runtime'
import { describe, expect, test, vi } from 'vitest'
import { DAY, HOUR, useDevnet } from '../../support/chain.js'
import { unpackFolder } from '../../support/release/archive.js'
import { mineAt } from '../../support/release/chain-time.js'
import { startDevOn } from '../../support/release/dev.js'
import { readJson, releases, STORED } from '../../support/release/folders.js'
import { rowsOf, webhooksOf } from '../../support/release/rows.js'
import { closeAfterTest, eventually } from '../../support/runtime.js'

const devnet = await useDevnet()
const logger = { info() {}, warn() {}, error() {} }

describe.for(releases())('what %s stored', (version) => {
  test("PGlite's folder opens with every row and every job", async () => {
    const { closedAt, disputed, tables, webhooks } = readJson(STORED, version, 'pglite.json')
    const dataDir = unpackFolder(join(STORED, version, 'pglite.tar.br'))
    // A runtime deletes what has expired, and PGlite reads this clock. An hour before the recording, nothing has.
    const now = Date.parse(closedAt) - HOUR * 1000
    vi.useFakeTimers({ toFake: ['Date'], now, shouldAdvanceTime: true })
    let runtime
    let found
    try {
      runtime = closeAfterTest(await openRuntime({ dataDir, logger }))
      found = await rowsOf(runtime)
    } finally {
      vi.useRealTimers()
    }

    for (const [table, rows] of Object.entries(tables)) {
      const kept = rows.map((row) => expect.objectContaining(row))
      expect(found[table], table).toEqual(expect.arrayContaining(kept))
    }
    expect(await webhooksOf(runtime)).toEqual(webhooks)
    const connection = devnet.connect(devnet.accounts.facilitator)
    const facilitator = await startFacilitator({ ...connection, runtime, index: false })
    const app = createFacilitatorApp(closeAfterTest(facilitator))
    const { events } = await (await app.request(`/payments/${disputed}`)).json()
    expect(events.map(({ type }) => type)).toEqual(['payment.held', 'request.opened'])
  })

  test('`recourse dev` opens its folder, and finishes the money that was open', async () => {
    const { time, operators, payments } = readJson(STORED, version, 'dev.json')
    const dev = await startDevOn(unpackFolder(join(STORED, version, 'dev.tar.br')))
    const stateOf = (name) =>
      getState(dev.publicClient, { paymentInfo: parsePaymentInfo(payments[name]) })
    const statusOf = async (name) => (await stateOf(name)).status
    // The recording's chain is ahead of the wall clock, at which a restarted chain may begin again.
    await mineAt(dev, time + 60)

    expect(dev.operators).toEqual(operators)
    expect([await stateOf('held'), await stateOf('disputed')]).toMatchObject([
      { status: 'held', amounts: { held: 10_000n } },
      { status: 'disputed', amounts: { held: 10_000n } },
    ])

    const arbiter = createArbiterApi({ ...dev.as('arbiter'), url: dev.arbiterUrl })
    const found = await arbiter.getCase((await stateOf('disputed')).paymentHash)
    expect(found.timeline.map(({ text }) => text)).toContain('It rained all day.')
    await arbiter.rule([
      { key: found.key, revision: found.revision, amount: 4000n, reasons: 'It drizzled.' },
    ])
    await eventually(async () => expect(await statusOf('disputed')).toBe('split'))

    // The keeper closes the tab once its hour is over, or sooner if the wall clock says that it is idle.
    await mineAt(dev, time + 2 * HOUR)
    await eventually(async () => expect((await stateOf('tab')).tab.claim).toBe(3000n))
    await mineAt(dev, time + 7 * DAY)
    await eventually(async () =>
      expect([await statusOf('held'), await statusOf('tab')]).toEqual(['released', 'released']),
    )

    const earned = 10_000n + 6000n + 3000n
    expect(await dev.balances()).toEqual({ payer: 1_000_000_000n - earned, merchant: earned })
    const response = await createEscrowFetch(dev.as('payer'))(`${dev.merchantUrl}/weather`)
    expect(response.receipt).toMatchObject({ status: 200 })
    expect(await dev.stop()).toBe(0)
  })
})
