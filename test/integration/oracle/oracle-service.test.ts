import { trustedOracleArbiterAbi } from '@recourse/core'
import {
  encodeCompositeDemand,
  encodeOracleDemand,
  fundOracleFees,
  getVote,
  vote,
} from '@recourse/core/work'
import { numberToHex, sha256 } from 'viem'
import { describe, expect, test } from 'vitest'
import { ReviewStore } from '../../../packages/oracle/src/store/reviews.js'
import { USDC, useDevnet } from '../../support/chain.js'
import { smartHttp } from '../../support/git.js'
import { gate, serveNode } from '../../support/http.js'
import { custom } from '../../support/projects.js'
import { testRuntime } from '../../support/runtime.js'
import { demandOf, publish, useWork } from '../../support/work.js'

const devnet = await useDevnet()
const { publicClient } = devnet
const { trustedOracleArbiter, allArbiter } = devnet.deployment.work
const { enterUnchecked, offer, party, runOracle } = useWork(devnet)

/** Its entries are unsigned, so they are judged, and fail, without a container. */
async function setUp() {
  const [sponsor, judge, solver] = [await party(), await party(), await party()]
  const { repository, commit } = await publish(custom.tests)
  const bounty = await offer(sponsor, [judge], commit)
  const enter = async (hosts = commit.hosts) =>
    bounty.enter(solver, { hash: await repository.commit({}), hosts })
  return { ...bounty, sponsor, judge, solver, repository, commit, enter }
}

const uidsOf = (items) => items.map(({ fulfillmentUid }) => fulfillmentUid).sort()

async function votedOn() {
  const events = await publicClient.getContractEvents({
    address: trustedOracleArbiter,
    abi: trustedOracleArbiterAbi,
    eventName: 'Voted',
    fromBlock: 0n,
  })
  return uidsOf(events.map(({ args }) => args))
}

describe('W8', () => {
  test('a demand that cannot be decoded, asks two things or names another oracle gets no vote, and stops nothing', async (context) => {
    const { sponsor, judge, solver, commit, enter } = await setUp()
    const ask = (hash) => ({
      arbiter: trustedOracleArbiter,
      demand: encodeOracleDemand({
        task: { kind: 'bounty', tests: { ...commit, hash } },
        oracles: [judge.address],
      }),
    })
    const twoThings = encodeCompositeDemand([ask(commit.hash), ask('a'.repeat(40))])
    const odd = []
    for (const terms of [
      { demand: demandOf([judge], '0xdead') },
      { demand: twoThings, arbiter: allArbiter },
      { oracles: [sponsor.address] },
    ])
      odd.push(await (await offer(sponsor, [judge], commit, terms)).enter(solver, commit))
    const malformed = await offer(sponsor, [judge], commit, { demand: '0xdead' })
    await enterUnchecked(solver, malformed.escrowUid, commit)
    const entry = await enter()

    const oracle = await runOracle(context, judge)
    await oracle.caughtUp

    expect(await votedOn()).toEqual([entry.fulfillmentUid])
    expect((await oracle.reviewOf(odd[0])).reason).toMatch(/cannot be decoded/)
    expect((await oracle.reviewOf(odd[1])).reason).toMatch(/several different things/)
  })

  test('a backlog, an arrival during it, a run cut short and an arrival while the oracle is down are each judged once', async (context) => {
    const { judge, repository, enter } = await setUp()
    const [asked, released] = [gate(), gate()]
    const slow = await serveNode(async (request, response) => {
      asked.open()
      await released.opened
      if (!request.destroyed) await smartHttp(repository)(request, response)
    })
    const [cutShort, waiting] = [await enter([`${slow}/repo.git`]), await enter()]

    const first = await runOracle(context, judge)
    await asked.opened
    const during = await enter()
    for (const entry of [waiting, during]) await first.reviewOf(entry)
    await first.close()
    const whileDown = await enter()
    released.open()
    const restarted = [await runOracle(context, judge), await runOracle(context, judge)]
    for (const oracle of restarted) await oracle.caughtUp
    for (const oracle of restarted) await oracle.close()

    expect(uidsOf(first.reviews)).toEqual(uidsOf([waiting, during]))
    expect(uidsOf(restarted.flatMap(({ reviews }) => reviews))).toEqual(
      uidsOf([cutShort, whileDown]),
    )
    expect(await votedOn()).toEqual(uidsOf([cutShort, waiting, during, whileDown]))
  })
})

test.for([
  ['allUnarbitrated', { rerun: false, waiting: true, later: true }],
  ['all', { rerun: true, waiting: true, later: true }],
  ['pastUnarbitrated', { rerun: false, waiting: true, later: false }],
  ['past', { rerun: true, waiting: true, later: false }],
  ['future', { rerun: false, waiting: false, later: true }],
])('mode %s judges %j', async ([mode, expected], context) => {
  const { judge, enter } = await setUp()
  const [judged, waiting] = [await enter(), await enter()]
  await vote(judge.walletClient, { ...judged, verdict: 'pass', logHash: sha256('0x') })

  const oracle = await runOracle(context, judge, { mode })
  await oracle.caughtUp
  const later = await enter()
  if (expected.later) await oracle.reviewOf(later)
  await oracle.close()

  const fresh = [expected.waiting && waiting, expected.later && later].filter(Boolean)
  expect(await votedOn()).toEqual(uidsOf([judged, ...fresh]))
  const disagreements = expected.rerun ? [{ ...judged, voted: 'pass', verdict: 'fail' }] : []
  expect(oracle.reviews.filter(({ voted }) => voted)).toMatchObject(disagreements)
  expect(oracle.logs.filter(({ message }) => /disagrees/.test(message))).toMatchObject(
    disagreements,
  )
})

test('an oracle works only for its sponsors, and only once its fee is funded', async (context) => {
  const { sponsor, judge, solver, commit, escrowUid, enter } = await setUp()
  const stranger = await offer(solver, [judge], commit, { oracleFee: USDC })
  const [entry, foreign] = [await enter(), await stranger.enter(solver, commit)]
  const minFee = { token: devnet.usdc.address, amount: USDC }
  const oracle = await runOracle(context, judge, { sponsors: [sponsor.address], minFee })

  expect((await oracle.reviewOf(foreign, ['inconclusive'])).reason).toMatch(/does not work for/)
  expect((await oracle.reviewOf(entry, ['inconclusive'])).reason).toMatch(/asks for a fee/)
  await fundOracleFees(sponsor.walletClient, { escrowUid, oracles: [judge.address], amount: USDC })
  await oracle.reviewOf(entry)
  await oracle.reviewOf(await enter())

  expect(await judge.gain()).toBe(USDC)
  expect(await getVote(publicClient, { ...foreign, oracle: judge.address })).toBeUndefined()
})

describe('the queue', () => {
  const uid = (value) => numberToHex(value, { size: 32 })

  /** One review for each of these escrows, ranked in this order. */
  async function queueOf(escrows) {
    const { address } = devnet.accounts.arbiter
    const { runtime } = await testRuntime()
    const queue = new ReviewStore(runtime.db, { chainId: devnet.chainId, oracle: address }, 3600)
    await queue.add(
      escrows.map((escrow, rank) => ({
        escrowUid: uid(escrow),
        fulfillmentUid: uid(rank),
        solver: address,
        rank: BigInt(rank),
        blockNumber: 1n,
      })),
    )
    return queue
  }

  async function takeRanks(queue, count) {
    const ranks = []
    while (ranks.length < count) ranks.push(Number((await queue.take({})).rank))
    return ranks
  }

  test('gives each escrow its turn, however many earlier entries another has', async () => {
    expect(await takeRanks(await queueOf([1, 1, 1, 1, 2, 3]), 5)).toEqual([0, 4, 5, 1, 2])
  })

  test('gives a retry its turn, however many first tries are waiting', async () => {
    const queue = await queueOf([1, 1, 1, 1, 1])
    for (const record of [await queue.take({}), await queue.take({})])
      await queue.putBack(record, 3600)
    await queue.wake()

    expect(await takeRanks(queue, 5)).toEqual([0, 2, 1, 3, 4])
  })

  test('tries again at once if content arrived during the try, and otherwise waits', async () => {
    const queue = await queueOf([1, 2])
    const records = [await queue.take({}), await queue.take({})]
    await queue.wake(uid(2))
    for (const record of records) await queue.putBack(record, 3600)

    expect([(await queue.take({})).escrowUid, await queue.take({})]).toEqual([uid(2), undefined])
  })
})
