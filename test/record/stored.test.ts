// Uses every part that stores something, and saves what they stored under this version's number.
import { execFileSync } from 'node:child_process'
import { cpSync, realpathSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { createWallet, openTab } from '@recourse/client'
import { openLedger } from '@recourse/client/node'
import { createArbiterApi, serializeAddressBook } from '@recourse/core'
import { buyJob, loadJob, sellJob } from '@recourse/oracle'
import { openRuntime } from '@recourse/runtime'
import { declareDiscoveryExtension } from '@x402/extensions/bazaar'
import { expect, inject, onTestFinished, test } from 'vitest'
import { caseBecomes, openArbiter } from '../support/arbiter.js'
import { useDevnet } from '../support/chain.js'
import { scratchDir } from '../support/cli.js'
import { serveFetch } from '../support/http.js'
import { makeFolder } from '../support/keys.js'
import { startPostgres } from '../support/postgres.js'
import { requireProgram } from '../support/programs.js'
import { packFolder } from '../support/release/archive.js'
import { newRecording, STORED, writeJson } from '../support/release/folders.js'
import { rowsOf, webhooksOf } from '../support/release/rows.js'
import { eventually, resetServers } from '../support/runtime.js'
import { openFacilitator, openPaywall } from '../support/shop.js'
import { REWARD, useWork } from '../support/work.js'

const devnet = await useDevnet()
const { party, quickEngine, runOracle } = useWork(devnet)
const payer = devnet.connect(devnet.accounts.payer)

async function openShop(runtime) {
  const { url: facilitator } = await openFacilitator(devnet, { runtime, index: true })
  const { url: arbiterUrl } = await openArbiter(devnet, { runtime })
  const webhook = {
    url: await serveFetch(() => new Response(null, { status: 503 })),
    secret: `whsec_${'A'.repeat(32)}`,
    retryDelaySeconds: 3600,
  }
  const relayUrl = `${facilitator}/relay`
  const config = { runtime, facilitator, relayUrl, arbiterUrl, keeper: { webhook } }
  const { paywall } = await openPaywall(devnet, config)

  const trial = { name: 'trial', buyer: () => 'ada', perBuyer: 1, total: 1, periodSeconds: 60 }
  const routes = {
    '/weather': { price: '$0.01', extensions: declareDiscoveryExtension({}) },
    '/tick': { price: '$0.001', tab: true },
    '/free': { price: '$0.01', grant: paywall.freeTier(trial) },
    '/dear': { price: '$0.90' },
  }
  const url = await serveFetch((request) => {
    const route = routes[new URL(request.url).pathname]
    return paywall.protect(route, () => Response.json({ sky: 'klar ☀' }))(request)
  })
  return { url, arbiterUrl }
}

async function payAndDispute({ url, arbiterUrl }, ledgerPath) {
  const ledger = openLedger(ledgerPath)
  const wallet = createWallet({ ...payer, ledger, policy: { perRequest: '0.50', perDay: '2.00' } })

  await wallet.confirmDelivery((await wallet.fetch(`${url}/weather`)).payment.paymentHash)
  const { paymentHash } = (await wallet.fetch(`${url}/weather`)).payment
  await wallet.requestRefund(paymentHash, { reason: 'It rained.' })
  await caseBecomes(createArbiterApi({ ...payer, url: arbiterUrl }), paymentHash, {
    stage: 'merchant',
  })

  await wallet.fetch(`${url}/free`)
  await expect(wallet.fetch(`${url}/dear`)).rejects.toThrow('perRequest')
  await (await openTab({ ...payer, ledger, url: `${url}/tick`, budget: '0.10' })).fetch('/tick')
  await wallet.getHistory()
  return paymentHash
}

async function sellAJob(context, runtime) {
  const [buyer, seller, judge] = [await party(), await party(), await party()]
  await (await runOracle(context, judge, { runtime })).serve()
  const panel = { allowPrivateHosts: true, oracles: [judge.address] }
  const job = await loadJob({ image: 'alpine', command: 'echo done' })
  const { escrowUid } = await buyJob(buyer.walletClient, { ...panel, job, amount: REWARD })
  const engine = await quickEngine(context)
  await sellJob({ ...seller, ...panel, escrowUid, engine, resultsDir: makeFolder() })
  await eventually(async () => expect(await seller.gain()).toBe(REWARD))
}

test('the recording has a row in every table', async (context) => {
  const folder = dirname(newRecording(STORED, 'database.sql'))
  const databaseUrl = await startPostgres(context)
  const runtime = await openRuntime({ databaseUrl })
  onTestFinished(runtime.close)

  await payAndDispute(await openShop(runtime), newRecording(STORED, 'ledger.jsonl'))
  await sellAJob(context, runtime)

  const programs = dirname(realpathSync(requireProgram(context, 'postgres')))
  const flags = ['--column-inserts', '--no-owner', '--no-privileges', databaseUrl]
  const dump = execFileSync(join(programs, 'pg_dump'), flags, { encoding: 'utf8' })
  // Comments, psql's own commands and the session's settings go.
  const script = dump.replace(/^(--|\\|SET |SELECT pg_catalog.set_config).*\n|^\n/gm, '')
  writeFileSync(join(folder, 'database.sql'), `SET check_function_bodies = false;\n${script}`)
  cpSync(join(inject('emptyDataDir'), 'database/PG_VERSION'), join(folder, 'PG_VERSION'))
  const book = JSON.stringify(serializeAddressBook(devnet.deployment), null, 2)
  writeFileSync(join(folder, 'address-book.json'), `${book}\n`)

  const tables = (verb) => new Set(script.match(new RegExp(`(?<=^${verb} recourse\\.)\\w+`, 'gm')))
  expect(tables('INSERT INTO')).toEqual(tables('CREATE TABLE'))
})

test("PGlite's folder has a row in every table", async (context) => {
  const [archive, notes] = ['pglite.tar.br', 'pglite.json'].map((name) =>
    newRecording(STORED, name),
  )
  const dataDir = scratchDir()
  const runtime = await openRuntime({ dataDir })

  const disputed = await payAndDispute(await openShop(runtime), join(scratchDir(), 'ledger.jsonl'))
  await sellAJob(context, runtime)
  await resetServers()
  const [tables, webhooks] = [await rowsOf(runtime), await webhooksOf(runtime)]
  await runtime.close()

  expect(Object.keys(tables).filter((name) => tables[name].length === 0)).toEqual([])
  packFolder(dataDir, archive)
  writeJson(notes, { closedAt: new Date(), disputed, tables, webhooks })
})
