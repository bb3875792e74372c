import { readdirSync } from 'node:fs'
import { collect, confirm, fulfill, getFulfillments, reclaim } from '@recourse/core/work'
import { buyJob, getJobResult, loadJob, sellJob, startSeller, uploadJob } from '@recourse/oracle'
import { expect, test } from 'vitest'
import { encodeQuery } from '../../../packages/oracle/src/jobs/query.js'
import { packResult } from '../../../packages/oracle/src/jobs/result.js'
import { DAY, HOUR, USDC, useDevnet } from '../../support/chain.js'
import { testEngine } from '../../support/engine.js'
import { serveFetch } from '../../support/http.js'
import { makeFolder } from '../../support/keys.js'
import { closeAfterTest, eventually, sql } from '../../support/runtime.js'
import { REWARD, useWork } from '../../support/work.js'

const devnet = await useDevnet()
const { publicClient } = devnet
const { party, quickEngine, runOracle } = useWork(devnet)

const allowPrivateHosts = true
const text = (bytes) => Buffer.from(bytes).toString()
const job = await loadJob({
  image: 'alpine',
  files: { words: 'b\na\n' },
  command: 'sort words > /output/sorted; echo done; echo note >&2',
})
const resultWith = (sorted) =>
  packResult({
    exitCode: 0,
    stdout: Buffer.from('done\n'),
    stderr: Buffer.from(''),
    output: new Map([['sorted', Buffer.from(sorted)]]),
  })
const [right, forged] = [await resultWith('a\nb\n'), await resultWith('b\na\n')]

/** An oracle in this mode serves content, and judges nothing that is revealed after it starts. */
const idle = { mode: 'pastUnarbitrated' }

async function setUp(context, oracleOptions = {}) {
  const [buyer, seller, judge] = [await party(), await party(), await party()]
  const oracle = await runOracle(context, judge, oracleOptions)
  const url = await oracle.serve()
  const panel = { allowPrivateHosts, oracles: [judge.address] }
  const sales = []
  const selling = {
    ...panel,
    publicClient,
    walletClient: seller.walletClient,
    engine: await quickEngine(context),
    resultsDir: makeFolder(),
    intervalSeconds: 0.1,
    onSale: (sale) => sales.push(sale),
  }

  return {
    ...{ buyer, seller, judge, oracle, url, sales, selling },
    buy: (terms = {}) => buyJob(buyer.walletClient, { ...panel, job, amount: REWARD, ...terms }),
    reaches: (stage) => eventually(() => expect(sales.at(-1)).toMatchObject({ stage })),
    upload: (uid, body) => fetch(`${url}/content/${uid}`, { method: 'PUT', body }),
  }
}

async function claim({ walletClient }, { escrowUid }, resultCid) {
  const solution = { kind: 'job', resultCid }
  return { escrowUid, ...(await fulfill(walletClient, { escrowUid, solution })) }
}

const resultOf = ({ escrowUid }, options = {}) =>
  getJobResult(publicClient, { escrowUid, allowPrivateHosts, ...options })

test('an inline job is run and paid for, and the oracle serves its result after the seller is gone', async (context) => {
  const engine = testEngine(context)
  const { buyer, seller, sales, selling, buy } = await setUp(context, { engine })
  const { escrowUid, query } = await buy({ bond: USDC })
  expect(await resultOf({ escrowUid })).toBeUndefined()

  await sellJob({ ...selling, escrowUid, maxBond: USDC })

  const { exitCode, stdout, stderr, output, fulfillment } = await resultOf({ escrowUid })
  expect([exitCode, ...[stdout, stderr, output.get('sorted')].map(text)]).toEqual([
    0,
    'done\n',
    'note\n',
    'a\nb\n',
  ])
  expect(fulfillment).toMatchObject({ verdict: 'pass', solver: seller.address })
  expect([query.slice(0, 5), readdirSync(selling.resultsDir)]).toEqual(['data:', []])
  expect(sales.map(({ stage }) => stage)).toEqual(['running', 'submitted', 'paid'])
  expect([await buyer.gain(), await seller.gain()]).toEqual([-REWARD, REWARD])
})

test("a seller's agent waits for a job's content, and the buyer's confirmation pays it before any verdict", async (context) => {
  const { buyer, seller, selling, buy, reaches } = await setUp(context, idle)
  const order = await buy({ inline: false })
  await sql('delete from recourse.archives')
  const errors = []
  const onError = (error) => errors.push(error)
  closeAfterTest(await startSeller({ ...selling, intervalSeconds: 0.02, onError }))
  await eventually(() => expect(errors[4]?.message).toMatch(/Nobody supplied/))
  await uploadJob(publicClient, { ...order, job, allowPrivateHosts })
  await reaches('submitted')

  expect(await resultOf(order)).toBeUndefined()
  const { fulfillment, resultCid } = await resultOf(order, { unverified: true })
  await confirm(buyer.walletClient, fulfillment)
  await reaches('paid')

  expect([order.query.slice(0, 4), await seller.gain()]).toEqual(['bafy', REWARD])
  expect(await resultOf(order)).toMatchObject({ resultCid, fulfillment: { verdict: 'pending' } })
})

test('a seller that restarts hands over the result that it revealed, though it has been paid meanwhile', async (context) => {
  const { buyer, selling, buy, reaches } = await setUp(context, idle)
  const order = await buy()
  const first = closeAfterTest(await startSeller(selling))
  await reaches('submitted')
  await first.close()
  await sql('delete from recourse.archives')
  await confirm(buyer.walletClient, (await getFulfillments(publicClient, order))[0])
  await expect(resultOf(order)).rejects.toThrow(/Nobody supplied/)

  closeAfterTest(await startSeller({ ...selling, engine: {} }))
  await reaches('paid')

  expect(text((await resultOf(order)).stdout)).toBe('done\n')
  expect(await getFulfillments(publicClient, order)).toHaveLength(1)
})

test('a forged result fails on the re-run, as does one that is no content id, and a later right one is paid', async (context) => {
  const { seller, oracle, url, buy, upload } = await setUp(context)
  const forger = await party()
  const order = await buy()
  const entries = [await claim(forger, order, forged.cid), await claim(forger, order, '$(id)')]
  const honest = await claim(seller, order, right.cid)
  await upload(entries[0].fulfillmentUid, forged.car)
  await upload(honest.fulfillmentUid, right.car)

  const reviews = await Promise.all([...entries, honest].map((entry) => oracle.reviewOf(entry)))
  await collect(seller.walletClient, honest)

  expect(reviews.map(({ verdict }) => verdict)).toEqual(['fail', 'fail', 'pass'])
  expect(await (await fetch(`${url}/logs/${reviews[0].logHash}`)).text()).toContain('output/sorted')
  expect(await resultOf(order)).toMatchObject({ resultCid: right.cid })
  expect([await forger.gain(), await seller.gain()]).toEqual([0n, REWARD])
})

test('a right result that is withheld earns nothing, and the buyer is repaid', async (context) => {
  const { buyer, seller, oracle, buy, upload } = await setUp(context)
  const entry = await claim(seller, await buy(), right.cid)

  const refused = await upload(entry.fulfillmentUid, forged.car)
  expect([refused.status, (await refused.json()).error]).toEqual([400, 'invalid_request'])
  expect((await oracle.reviewOf(entry, ['inconclusive'])).reason).toMatch(/Nobody supplied/)
  expect(await resultOf(entry, { unverified: true })).toBeUndefined()
  await devnet.warp(2 * DAY)
  expect(await oracle.reviewOf(entry)).toMatchObject({ verdict: 'skipped' })
  await reclaim(buyer.walletClient, entry)

  expect([await buyer.gain(), await seller.gain()]).toEqual([0n, 0n])
})

test('two of three oracles pass a result, which one of them finds at a gateway, while the third is away', async (context) => {
  const gateway = await serveFetch(() => new Response(right.car))
  const { seller, judge, oracle, buy } = await setUp(context, { gateways: [gateway] })
  const [second, away] = [await party(), await party()]
  const oracles = [judge, second, away].map(({ address }) => address)
  await expect(buy({ oracles })).rejects.toThrow(/Too few oracles/)
  const peer = await runOracle(context, second)
  await peer.serve()

  const entry = await claim(seller, await buy({ oracles }), right.cid)
  for (const { reviewOf } of [oracle, peer]) await reviewOf(entry)
  await collect(seller.walletClient, entry)

  expect(await seller.gain()).toBe(REWARD)
})

test('a job with no one right result is declined by a seller, and fails nobody', async (context) => {
  const { seller, oracle, selling, buy, upload } = await setUp(context, { retrySeconds: 3600 })
  const order = await buy({ job: { ...job, command: ['cat', '/proc/sys/kernel/random/uuid'] } })

  expect(await sellJob({ ...selling, ...order })).toMatchObject({
    stage: 'declined',
    reason: expect.stringMatching(/Two runs of the job disagree/),
  })
  const entry = await claim(seller, order, right.cid)
  await upload(entry.fulfillmentUid, right.car)
  await eventually(() =>
    expect(oracle.reviews.at(-1)?.reason).toMatch(/re-runs of the job disagree/),
  )

  expect(await getFulfillments(publicClient, order)).toMatchObject([{ verdict: 'pending' }])
})

test('a seller declines, without running it, a job that is not on its terms', async (context) => {
  const { seller, selling, buy } = await setUp(context, idle)
  const { timestamp } = await publicClient.getBlock()
  const order = await buy({ bond: USDC, deadline: Number(timestamp) + HOUR, verdictSeconds: 600 })
  const agreeable = { ...selling, ...order, engine: {}, maxBond: USDC }

  for (const [terms, reason] of [
    [{ oracles: [seller.address] }, /oracles are trusted/],
    [{ token: seller.address }, /It pays in/],
    [{ minReward: REWARD + 1n }, /the least is/],
    [{ maxBond: 0n }, /bond/],
    [{ minVerdictSeconds: 2 * HOUR }, /ends too soon/],
  ]) {
    expect(await sellJob({ ...agreeable, ...terms })).toMatchObject({
      stage: 'declined',
      reason: expect.stringMatching(reason),
    })
  }
})

test('a seller keeps a result to itself if the oracles would have no time for a run as long as its own', async (context) => {
  const { selling, buy } = await setUp(context, idle)
  const order = await buy()
  const ran = { exitCode: 0, stdout: Buffer.from(''), stderr: Buffer.from(''), files: new Map() }
  const slow = {
    temporaryFolder: async () => makeFolder(),
    build: async () => ({ image: 'job' }),
    run: () => devnet.warp(12 * HOUR).then(() => ran),
  }
  const engine = { withSandbox: (_, use) => use(slow) }

  expect((await sellJob({ ...selling, ...order, engine })).reason).toMatch(/ends too soon/)
  expect(await getFulfillments(publicClient, order)).toEqual([])
})

test('an oracle stores only what one of its escrows names, and a job can be bought again by its id', async (context) => {
  const { url, buy, upload } = await setUp(context, idle)
  const { query, car } = await encodeQuery(job, { inline: false })
  const statusOf = async (cid) => (await fetch(`${url}/ipfs/${cid}`)).status
  const { escrowUid, transactionHash } = await buy({ inline: false })
  await sql('delete from recourse.archives')

  expect((await upload(transactionHash, car)).status).toBe(404)
  expect((await upload(escrowUid, right.car)).status).toBe(400)
  expect([await statusOf(query), await statusOf(right.cid)]).toEqual([404, 404])
  await uploadJob(publicClient, { escrowUid, job, allowPrivateHosts })

  expect(await buy({ job: { cid: query } })).toMatchObject({ query })
})
