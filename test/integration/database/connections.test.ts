import { execFileSync } from 'node:child_process'
import { chownSync, statSync } from 'node:fs'
import { join } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { createPaywall } from '@recourse/merchant/server'
import { openRuntime } from '@recourse/runtime'
import { sql } from 'drizzle-orm'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { TransactionStore } from '../../../packages/runtime/src/sender/transactions.js'
import { DAY, useDevnet } from '../../support/chain.js'
import { openDatabase, usePostgres } from '../../support/database.js'
import { startDatabaseProxy } from '../../support/database-proxy.js'
import { gate, serveFetch } from '../../support/http.js'
import { startPgBouncer } from '../../support/pgbouncer.js'
import { startPostgres } from '../../support/postgres.js'
import { requireProgram } from '../../support/programs.js'
import { closeAfterTest, eventually } from '../../support/runtime.js'
import { openFacilitator, signFor } from '../../support/shop.js'

const newDatabase = usePostgres()
const devnet = await useDevnet()
const { chainId, accounts } = devnet
const quick = { databaseTimeoutSeconds: 1.5 }

const routes = {
  directly: newDatabase,
  'through PgBouncer': async (context) => startPgBouncer(context, await newDatabase(context)),
}

async function proxyTo(url, options?) {
  const proxy = await startDatabaseProxy(url, options)
  onTestFinished(proxy.close)
  return proxy
}

async function sellOn(runtime) {
  const paywall = await createPaywall({
    ...devnet.connect(accounts.merchant),
    operatorAddress: devnet.operators.marketplace,
    keeper: { intervalSeconds: 0.1 },
    runtime,
  })
  closeAfterTest(paywall)
  const url = await serveFetch(paywall.protect({ price: '$0.01' }, () => new Response('sold')))
  return async () => {
    const { present } = await signFor(devnet, url)
    await eventually(async () => expect(await (await present()).text()).toBe('sold'))
  }
}

async function expectCollected(amount) {
  await devnet.warp(2 * DAY)
  await eventually(async () =>
    expect(await devnet.balanceOf(accounts.merchant.address)).toBe(amount),
  )
}

const fillPool = (query) =>
  Promise.all(Array.from({ length: 10 }, () => query('select pg_sleep(0.1)')))
const sleepers = async (query) =>
  (
    await query(
      "select from pg_stat_activity where wait_event = 'PgSleep' and datname = current_database()",
    )
  ).length

describe('when open connections go silent', () => {
  test('it is logged, and the paywall sells and its keeper collects again', async (context) => {
    const proxy = await proxyTo(await newDatabase(context))
    const { runtime, logs, query } = await openDatabase(proxy.url, quick)
    const buy = await sellOn(runtime)
    await fillPool(query)

    proxy.silence()

    await buy()
    await expectCollected(10_000n)
    expect(logs).toContain('The database did not answer in time, so a connection is replaced')
  })

  test('`close` returns, also with a transaction open', async (context) => {
    const proxy = await proxyTo(await newDatabase(context))
    const { runtime, query } = await openDatabase(proxy.url, quick)
    await fillPool(query)
    const begun = gate()
    const stuck = runtime.db.transaction(() => new Promise(begun.open)).catch(() => 'failed')
    await begun.opened

    proxy.silence()
    await runtime.close()

    expect(await stuck).toBe('failed')
  })
})

test('a connection that is reset as a transaction begins goes back to the pool', async (context) => {
  let isCutting = false
  const proxy = await proxyTo(await newDatabase(context), {
    onSend: (bytes) => isCutting && bytes.includes('begin') && proxy.cut(),
  })
  const { runtime } = await openDatabase(proxy.url)
  const transact = () => runtime.db.transaction(async () => 'done')

  isCutting = true
  for (let count = 0; count < 12; count++)
    await expect(transact()).rejects.toThrow(/ECONNRESET|terminated/)
  isCutting = false

  expect(await transact()).toBe('done')
})

test('a job whose end cannot be recorded does not end the process', async (context) => {
  const proxy = await proxyTo(await newDatabase(context), {
    onSend: (bytes) => bytes.includes("state = 'completed'") && proxy.cut(),
  })
  const { runtime, logs, query } = await openDatabase(proxy.url)
  const options = { retryLimit: 1, retryDelaySeconds: 1, timeoutSeconds: 60 }
  const queue = await runtime.jobs.open('notes', options, async () => {})

  await queue.add({})

  await eventually(() => expect(logs).toContain('The job queue failed'))
  await eventually(async () =>
    expect(await query("select state from recourse_jobs.job where name = 'notes'")).toEqual([
      { state: 'active' },
    ]),
  )
})

describe.for(Object.keys(routes))('%s', (route) => {
  test('an instance that vanishes with the nonce lock holds up no other, and a slow signer is let finish', async (context) => {
    const url = await routes[route](context)
    const proxy = await proxyTo(url)
    const [healthy, doomed] = [await openDatabase(url, quick), await openDatabase(proxy.url, quick)]
    const { account } = devnet.connect(accounts.merchant).walletClient
    const draft = {
      to: account.address,
      data: '0x',
      gas: 21_000n,
      maxFeePerGas: 2n,
      maxPriorityFeePerGas: 1n,
      tags: [],
    }
    const append = ({ runtime }, wait) =>
      new TransactionStore(runtime.db, chainId, {
        ...account,
        signTransaction: (transaction) => wait().then(() => account.signTransaction(transaction)),
      }).append(draft, 0)
    const signing = gate()
    append(doomed, () => new Promise(signing.open)).catch(() => {})
    await signing.opened

    proxy.silence()

    expect(await append(healthy, () => sleep(500))).toMatchObject({ nonce: 0 })
  })

  test('an instance that vanishes halfway through a statement loses its locks', async (context) => {
    const url = await routes[route](context)
    const vanished = gate()
    let received = 0
    const proxy = await proxyTo(url, {
      onSend(bytes) {
        received += bytes.length
        if (received < 1_000_000) return
        proxy.silence()
        vanished.open()
      },
    })
    const [healthy, doomed] = [await openDatabase(url, quick), await openDatabase(proxy.url, quick)]
    const send = ({ runtime }, text) =>
      runtime.db.transaction(async (tx) => {
        await tx.execute('select pg_advisory_xact_lock(1)')
        return (await tx.execute(sql`select length(${text}::text)`)).rows
      })
    send(doomed, 'x'.repeat(2_000_000)).catch(() => {})
    await vanished.opened

    expect(await eventually(() => send(healthy, 'x'))).toEqual([{ length: 1 }])
  })

  test('a statement that takes too long is cancelled, but a migration may take longer', async (context) => {
    const { runtime, query } = await openDatabase(await routes[route](context), {
      databaseTimeoutSeconds: 1,
    })
    const migrations = [{ name: 'slow', statements: ['select pg_sleep(2.5)'] }]

    await Promise.all([
      expect(query('select pg_sleep(600)')).rejects.toThrow('timeout'),
      expect(
        runtime.db.transaction((tx) => tx.execute(sql`select pg_sleep(600)`)),
      ).rejects.toThrow(),
      runtime.register({ owner: 'notes', migrations, async prune() {} }),
    ])

    await eventually(async () => expect(await sleepers(query)).toBe(0))
  })

  test('public reads leave the connections for sales free, and end when they are abandoned', async (context) => {
    const { runtime, query } = await openDatabase(await routes[route](context), {
      databaseTimeoutSeconds: 600,
    })
    const { url, errors } = await openFacilitator(devnet, { runtime })
    await query(`
      alter table recourse.totals rename to quick;
      create view recourse.totals as select quick.* from pg_sleep(600) left join recourse.quick on true;
      insert into recourse.quick values (${chainId}, '${accounts.merchant.address}', '${devnet.usdc.address}', '', 1, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0)`)
    const callers = new AbortController()
    const reads = Array.from({ length: 15 }, () =>
      fetch(`${url}/merchants/${accounts.merchant.address}`, callers).catch(() => {}),
    )

    await eventually(async () => expect(await sleepers(query)).toBe(3))
    expect((await fetch(`${url}/health`)).status).toBe(200)
    callers.abort()
    await Promise.all(reads)

    expect((await fetch(`${url}/discovery/resources`)).status).toBe(200)
    await eventually(async () => expect(await sleepers(query)).toBe(0))
    expect(errors).toEqual([])
  })
})

test('through PgBouncer, any number of instances start, sell, collect and run jobs', async (context) => {
  const url = await routes['through PgBouncer'](context)
  await Promise.all([1, 2, 3].map(() => openDatabase(url)))
  const { runtime, logs, query } = await openDatabase(url)
  const run = vi.fn(async () => {})
  const queue = await runtime.jobs.open(
    'notes',
    { retryLimit: 0, retryDelaySeconds: 1, timeoutSeconds: 60 },
    run,
  )

  await queue.add({ text: 'a' })
  await (await sellOn(runtime))()

  await expectCollected(10_000n)
  await eventually(() => expect(run).toHaveBeenCalledWith({ text: 'a' }))
  expect(logs).toEqual([])
  expect(await query('show statement_timeout')).toEqual([{ statement_timeout: '0' }])
  await expect(openDatabase(`${url}?statement_timeout=1000`)).rejects.toThrow(/alter role/)
})

test('a private certificate is refused with what to set, and each of those settings works', async (context) => {
  const openssl = requireProgram(context, 'openssl')
  const url = await startPostgres(context)
  const { query } = await openDatabase(url)
  await expect(openDatabase(`${url}?sslmode=verify-full`)).rejects.toThrow(/sslmode=disable/)

  const [{ data_directory: cwd }] = await query('show data_directory')
  const request =
    'req -x509 -nodes -newkey ec -pkeyopt ec_paramgen_curve:P-256 -subj /CN=db -addext subjectAltName=DNS:localhost'
  execFileSync(openssl, `${request} -keyout server.key -out server.crt`.split(' '), {
    cwd,
    stdio: 'ignore',
  })
  chownSync(join(cwd, 'server.key'), statSync(cwd).uid, statSync(cwd).gid)
  await query('alter system set ssl = on')
  await query('select pg_reload_conf()')
  const authority = `sslrootcert=${join(cwd, 'server.crt')}`

  await eventually(() =>
    expect(openDatabase(`${url}?sslmode=require`)).rejects.toThrow(
      /self-signed certificate.*sslmode=verify-full&sslrootcert=.*sslmode=no-verify/s,
    ),
  )
  for (const working of [
    `${url.replace('127.0.0.1', 'localhost')}?sslmode=verify-full&${authority}`,
    `${url}?uselibpqcompat=true&sslmode=verify-ca&${authority}`,
    `${url}?sslmode=no-verify`,
  ]) {
    const secure = await openDatabase(working)
    expect(await secure.query('select ssl from pg_stat_ssl where pid = pg_backend_pid()')).toEqual([
      { ssl: true },
    ])
  }
})

test('a limit that makes no sense is refused by its name', async () => {
  const databaseUrl = 'postgres://127.0.0.1:1/none'
  await expect(openRuntime({ databaseUrl, databaseConnections: 0 })).rejects.toThrow(
    /databaseConnections/,
  )

  vi.stubEnv('DATABASE_TIMEOUT_SECONDS', 'soon')
  onTestFinished(() => void vi.unstubAllEnvs())
  await expect(openRuntime({ databaseUrl })).rejects.toThrow(/DATABASE_TIMEOUT_SECONDS/)
})
