import {
  collect,
  commitSolution,
  getEscrow,
  getFulfillments,
  getVote,
  reclaim,
  revokeGitKey,
  settleDeposits,
} from '@recourse/core/work'
import { checkSignature, inspectTests } from '@recourse/oracle'
import { sha256 } from 'viem'
import { describe, expect, test } from 'vitest'
import { DAY, USDC, useDevnet } from '../../support/chain.js'
import { testEngine } from '../../support/engine.js'
import { makeSshKey } from '../../support/keys.js'
import { cargo, custom, node, pytest } from '../../support/projects.js'
import { emptyHost, publish, REWARD, useWork } from '../../support/work.js'

const devnet = await useDevnet()
const { publicClient } = devnet
const { offer, party, quickEngine, register, runOracle, setUpBounty, signer } = useWork(devnet)

test.for([
  ['Node', node],
  ['pytest', pytest],
  ['Cargo', cargo],
  ['a custom Dockerfile', custom],
])('a bounty for %s pays the solver of a signed commit', async ([, project], context) => {
  const { sponsor, judge, solver, solution, enter } = await setUpBounty(project)
  const oracle = await runOracle(context, judge, { engine: testEngine(context) })

  const entry = await enter(solver, solution.commit)
  expect(await oracle.reviewOf(entry)).toMatchObject({ verdict: 'pass', solver: solver.address })
  await collect(solver.walletClient, entry)

  expect([await sponsor.gain(), await solver.gain()]).toEqual([-REWARD, REWARD])
  expect(await getEscrow(publicClient, entry)).toMatchObject({ status: 'paid' })
})

test('W1: a commit that is resubmitted or re-signed earns nothing, even if it is revealed first', async (context) => {
  const { judge, solver, solution, escrowUid, enter } = await setUpBounty()
  const { repository, commit } = solution
  const copier = await signer()
  await commitSolution(solver.walletClient, { escrowUid, solution: { kind: 'bounty', commit } })
  const resubmitted = await enter(copier, commit)
  const hash = await repository.resign(commit.hash, copier.key)
  const resigned = await enter(copier, { ...commit, hash })
  const original = await enter(solver, commit)

  const oracle = await runOracle(context, judge)
  const reviews = await Promise.all(
    [original, resubmitted, resigned].map((entry) => oracle.reviewOf(entry)),
  )
  expect(reviews.map(({ verdict }) => verdict)).toEqual(['pass', 'fail', 'pass'])
  for (const copy of [resubmitted, resigned])
    await expect(collect(copier.walletClient, copy)).rejects.toHaveProperty(
      'name',
      'NotTheWinnerError',
    )
  await collect(copier.walletClient, original)

  expect([await solver.gain(), await copier.gain()]).toEqual([REWARD, 0n])
})

test("W2, W6: a solution that rewrites the tests fails, with a log, and the sponsor is repaid and keeps the solver's bond", async (context) => {
  const terms = { bond: USDC, oracleFee: 2n * USDC }
  const { sponsor, judge, solver, enter } = await setUpBounty(custom, terms)
  const files = { ...custom.tests, ...custom.wrong, 'check.sh': 'true\n' }
  const { commit } = await publish(files, { key: solver.key })
  const oracle = await runOracle(context, judge)
  const url = await oracle.serve()

  const entry = await enter(solver, commit, { maxBond: USDC })
  const { verdict, reason } = await oracle.reviewOf(entry)
  const { logHash } = await getVote(publicClient, { ...entry, oracle: judge.address })
  const response = await fetch(`${url}/logs/${logHash}`)
  const log = Buffer.from(await response.arrayBuffer())

  expect([verdict, sha256(log)]).toEqual(['fail', logHash])
  expect(log.toString()).toContain(`${entry.fulfillmentUid}\noracle: ${judge.address}`)
  expect(log.toString()).toContain(`verdict: fail\n\n${reason}`)
  expect(response.headers.get('content-security-policy')).toContain('sandbox')
  expect((await fetch(`${url}/logs/${entry.escrowUid}`)).status).toBe(404)
  expect((await fetch(`${url}/logs/latest`)).status).toBe(400)

  await devnet.warp(8 * DAY)
  await reclaim(solver.walletClient, entry)
  await settleDeposits(sponsor.walletClient, entry)
  const gains = await Promise.all([sponsor, solver, judge].map(({ gain }) => gain()))
  expect(gains).toEqual([-USDC, -USDC, 2n * USDC])
})

test("W4: a solver's second host supplies a side branch, and the tests that the sponsor has taken down", async (context) => {
  const [sponsor, judge, solver] = [await party(), await party(), await signer()]
  const { repository, commit: fork } = await publish(custom.tests)
  await repository.git(['switch', '--quiet', '--create', 'fix'])
  const hash = await repository.commit(custom.solution, { key: solver.key })
  await repository.git(['switch', '--quiet', 'main'])
  const { enter } = await offer(sponsor, [judge], { ...fork, hosts: [await emptyHost()] })

  const entry = await enter(solver, { hash, hosts: [await emptyHost(), ...fork.hosts] })

  const oracle = await runOracle(context, judge)
  expect(await oracle.reviewOf(entry)).toMatchObject({ verdict: 'pass' })
})

test('W6: a pass after the deadline is paid, though an earlier entry never gets a verdict', async (context) => {
  const { sponsor, judge, solver, solution, enter } = await setUpBounty()
  const absent = await enter(await party(), { ...solution.commit, hosts: [await emptyHost()] })
  const entry = await enter(solver, solution.commit)
  await devnet.warp(7 * DAY)
  const tryReclaim = () => reclaim(sponsor.walletClient, entry).catch(({ name }) => name)
  expect(await tryReclaim()).toBe('VerdictWindowOpenError')

  const oracle = await runOracle(context, judge)
  expect(await oracle.reviewOf(entry)).toMatchObject({ verdict: 'pass' })
  await expect(collect(solver.walletClient, entry)).rejects.toThrow(absent.fulfillmentUid)
  await devnet.warp(DAY)
  expect(await oracle.reviewOf(absent)).toMatchObject({ verdict: 'skipped' })
  expect(await tryReclaim()).toBe('FulfillmentPassedError')
  await collect(solver.walletClient, entry)

  expect([await sponsor.gain(), await solver.gain()]).toEqual([-REWARD, REWARD])
})

test('an oracle runs no more solutions at once than its concurrency', async (context) => {
  const { judge, solver, solution, enter } = await setUpBounty()
  const hash = await solution.repository.commit({}, { key: solver.key })
  const entries = [
    await enter(solver, solution.commit),
    await enter(solver, { ...solution.commit, hash }),
  ]
  const real = await quickEngine(context)
  const steps = []
  async function withSandbox(...args) {
    steps.push('start')
    return real.withSandbox(...args).finally(() => steps.push('end'))
  }

  const oracle = await runOracle(context, judge, { engine: { ...real, withSandbox } })
  for (const entry of entries) await oracle.reviewOf(entry)

  expect(steps).toEqual(['start', 'end', 'start', 'end'])
})

describe('signatures', () => {
  test("a commit fails unless its key was the solver's when it was revealed", async (context) => {
    const { judge, solver, solution, enter } = await setUpBounty()
    const { repository, commit } = solution
    const later = await makeSshKey()
    const signedBy = async (key) => ({ ...commit, hash: await repository.commit({}, { key }) })

    const beforeRevoking = await enter(solver, commit)
    await revokeGitKey(solver.walletClient, { index: 0 })
    const revoked = await enter(solver, await signedBy(solver.key))
    const unsigned = await enter(solver, await signedBy(undefined))
    const unregistered = await enter(solver, await signedBy(later))
    await register(solver, later)

    const oracle = await runOracle(context, judge)
    const entries = [beforeRevoking, revoked, unsigned, unregistered]
    expect(await Promise.all(entries.map((entry) => oracle.reviewOf(entry)))).toMatchObject([
      { verdict: 'pass' },
      { verdict: 'fail', reason: expect.stringMatching(/not by a registered key/) },
      { verdict: 'fail', reason: 'The commit is not signed.' },
      { verdict: 'fail', reason: expect.stringMatching(/not by a registered key/) },
    ])
  })

  test('one oracle of three that checks no signatures passes an unsigned commit, and is outvoted', async (context) => {
    const [sponsor, solver] = [await party(), await party()]
    const judges = [await party(), await party(), await party()]
    const { commit: tests } = await publish(custom.tests)
    const { enter } = await offer(sponsor, judges, tests)
    const entry = await enter(solver, (await publish(custom.solution)).commit)

    const verdicts = []
    for (const [index, judge] of judges.entries()) {
      const oracle = await runOracle(context, judge, { verifyKey: index > 0 })
      const { verdict } = await oracle.reviewOf(entry)
      verdicts.push([verdict, (await getFulfillments(publicClient, entry))[0].verdict])
    }

    expect(verdicts).toEqual([
      ['pass', 'pending'],
      ['fail', 'pending'],
      ['fail', 'fail'],
    ])
  })
})

test('before they spend anything, a sponsor sees how the tests fare, and a solver whether the signature counts', async (context) => {
  const solver = await signer()
  const { commit } = await publish(custom.tests, { key: solver.key })
  const options = { allowPrivateHosts: true, engine: await quickEngine(context) }
  const check = ({ address: account }) =>
    checkSignature(publicClient, { ...options, account, commit })

  expect(await inspectTests({ ...options, tests: commit })).toMatchObject({
    plan: { framework: 'custom' },
    baseline: { passes: false },
  })
  expect(await check(solver)).toMatchObject({ verified: true, kind: 'ssh' })
  expect(await check(await party())).toMatchObject({ verified: false })
})
