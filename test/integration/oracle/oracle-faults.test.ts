import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { getFulfillment, getVote } from '@recourse/core/work'
import { createEngine } from '@recourse/oracle'
import { encodeAbiParameters, numberToHex, pad, parseAbiParameters } from 'viem'
import { describe, expect, test } from 'vitest'
import { useDevnet } from '../../support/chain.js'
import { connectThrough, pauseMining } from '../../support/faults.js'
import { smartHttp } from '../../support/git.js'
import { rpcError, serveNode } from '../../support/http.js'
import { makeFolder } from '../../support/keys.js'
import { custom } from '../../support/projects.js'
import { demandOf, publish, useWork } from '../../support/work.js'

const devnet = await useDevnet()
const { publicClient } = devnet
const { gitIdentityRegistry } = devnet.deployment.work
const { enterUnchecked, offer, party, quickEngine, runOracle, setUpBounty, signer } =
  useWork(devnet)

describe('W5: there is no vote, and a later try passes, when', () => {
  async function expectRecovery(oracle, entry, reason, repair) {
    expect((await oracle.reviewOf(entry, ['inconclusive'])).reason).toMatch(reason)
    expect(await getVote(publicClient, { ...entry, oracle: oracle.address })).toBeUndefined()
    repair()
    expect(await oracle.reviewOf(entry)).toMatchObject({ verdict: 'pass' })
    expect(await getFulfillment(publicClient, entry)).toMatchObject({ verdict: 'pass' })
  }

  const isRegistryCall = ({ method, params }) =>
    method === 'eth_call' && params[0].to.toLowerCase() === gitIdentityRegistry.toLowerCase()

  test('a clone times out', async (context) => {
    const { sponsor, judge, solver, tests, solution } = await setUpBounty()
    // Eight hosts share the first try's 20 seconds.
    const hosts = Array(8).fill(tests.commit.hosts[0])
    const { enter } = await offer(sponsor, [judge], { ...tests.commit, hosts })
    let answer = () => {}
    const host = await serveNode((request, response) => answer(request, response))
    const entry = await enter(solver, { ...solution.commit, hosts: [`${host}/repo.git`] })

    const oracle = await runOracle(context, judge)
    await expectRecovery(oracle, entry, /timed out after 2.5 s/, () => {
      answer = smartHttp(solution.repository)
    })
  })

  test('the engine is down', async (context) => {
    const { judge, solver, solution, enter } = await setUpBounty()
    const working = await quickEngine(context)
    let current = createEngine({ command: 'docker', dockerHost: `unix://${makeFolder()}/gone` })
    const engine = { sweep: current.sweep, withSandbox: (...args) => current.withSandbox(...args) }

    const oracle = await runOracle(context, judge, { engine })
    await expectRecovery(oracle, await enter(solver, solution.commit), /docker/i, () => {
      current = working
    })
  })

  test('the key registry cannot be read', async (context) => {
    const { judge, solver, solution, enter } = await setUpBounty()
    let isBroken = true
    const connection = await connectThrough(devnet, judge, (call) =>
      isBroken && isRegistryCall(call) ? rpcError(call, -32000, 'missing trie node') : undefined,
    )

    const oracle = await runOracle(context, connection)
    await expectRecovery(oracle, await enter(solver, solution.commit), /trie node/, () => {
      isBroken = false
    })
  })

  test("a node has not seen the solver's key yet", async (context) => {
    let stuckAt = numberToHex(await publicClient.getBlockNumber({ cacheTime: 0 }))
    const { judge, solver, solution, enter } = await setUpBounty()
    const connection = await connectThrough(devnet, judge, async (call, pass) => {
      if (!stuckAt || !isRegistryCall(call)) return undefined
      if (call.params[1] !== 'latest') return rpcError(call, -32000, 'header not found')
      return Response.json(
        await (await pass({ ...call, params: [call.params[0], stuckAt] })).json(),
      )
    })
    const entry = await enter(solver, solution.commit)

    await expectRecovery(await runOracle(context, connection), entry, /header not found/, () => {
      stuckAt = undefined
    })
  })
})

describe('W7: hostile text', () => {
  async function setUp() {
    const marker = join(makeFolder(), 'ran')
    const solver = await signer()
    const { repository, commit } = await publish(
      { ...custom.tests, ...custom.solution },
      { key: solver.key },
    )
    const hosts = [
      `--upload-pack=touch ${marker}`,
      `ext::sh -c touch% ${marker}`,
      `${commit.hosts[0]};touch ${marker}`,
      `${commit.hosts[0]}$(touch ${marker})`,
      `file://${repository.path}`,
      repository.path,
      '\0',
    ]
    return { marker, solver, commit, hosts, sponsor: await party(), judge: await party() }
  }

  test("in a solver's hosts is a fail, and runs nothing", async (context) => {
    const { marker, solver, commit, hosts, sponsor, judge } = await setUp()
    const { escrowUid } = await offer(sponsor, [judge], commit)
    const entry = await enterUnchecked(solver, escrowUid, { ...commit, hosts })

    const oracle = await runOracle(context, judge)

    expect(await oracle.reviewOf(entry)).toMatchObject({
      verdict: 'fail',
      reason: expect.stringMatching(/No host of commit \w+ is usable/),
    })
    expect(existsSync(marker)).toBe(false)
  })

  test("in a sponsor's hosts fails no solver, and runs nothing", async (context) => {
    const { marker, solver, commit, hosts, sponsor, judge } = await setUp()
    const tests = encodeAbiParameters(parseAbiParameters('bytes32, uint8, string[]'), [
      pad(`0x${commit.hash}`, { dir: 'right' }),
      0,
      hosts,
    ])
    const { enter } = await offer(sponsor, [judge], commit, { demand: demandOf([judge], tests) })
    const entry = await enter(solver, (await publish(custom.solution, { key: solver.key })).commit)

    const oracle = await runOracle(context, judge)

    expect((await oracle.reviewOf(entry, ['inconclusive'])).reason).toMatch(/tests cannot be used/)
    expect(existsSync(marker)).toBe(false)
  })

  test('is refused by the SDK, as is a host that no oracle would fetch from', async () => {
    const { solver, commit, hosts, sponsor, judge } = await setUp()
    const { enter } = await offer(sponsor, [judge], commit)
    const refused = [
      ...[...hosts, 'git@example.com:me/fix.git'].map((host) => ({ ...commit, hosts: [host] })),
      { ...commit, hash: '--all' },
    ]

    for (const bad of refused) {
      await expect(enter(solver, bad)).rejects.toHaveProperty('name', 'InvalidInputError')
      await expect(offer(sponsor, [judge], bad)).rejects.toHaveProperty('name', 'InvalidInputError')
    }
  })
})

test('an oracle sends nothing to a private host unless its operator allows it', async (context) => {
  const [sponsor, judge, solver] = [await party(), await party(), await party()]
  let requests = 0
  const host = await serveNode((_, response) => response.end(String(++requests)))
  const commit = { hash: 'a'.repeat(40), hosts: [`${host}/repo.git`] }
  const entry = await (await offer(sponsor, [judge], commit)).enter(solver, commit)

  const oracle = await runOracle(context, judge, { allowPrivateHosts: undefined })

  expect((await oracle.reviewOf(entry, ['inconclusive'])).reason).toMatch(/private|public/)
  expect(requests).toBe(0)
})

test('earlier entries whose hosts stall do not hold up a good one', async (context) => {
  const { judge, solver, solution, enter } = await setUpBounty()
  const host = await serveNode(() => {})
  for (const digit of '123') await enter(solver, { hash: digit.repeat(40), hosts: [host] })
  const entry = await enter(solver, solution.commit)

  // One try each, so each stalled host has its whole day.
  const options = { mode: 'pastUnarbitrated', fetchTimeoutSeconds: 86_400 }
  const oracle = await runOracle(context, judge, options)

  expect(await oracle.reviewOf(entry)).toMatchObject({ verdict: 'pass' })
  expect(oracle.reviews).toHaveLength(1)
})

test("of two oracles on one database, neither waits for the other's vote to be mined", async (context) => {
  const [sponsor, solver] = [await party(), await party()]
  const judges = [await party(), await party()]
  const { commit } = await publish(custom.tests)
  const entry = await (await offer(sponsor, judges, commit)).enter(solver, commit)
  const mining = await pauseMining(devnet)

  const oracles = []
  for (const judge of judges) {
    oracles.push(await runOracle(context, judge))
    await mining.pooled(oracles.length)
  }
  await mining.resume()

  for (const oracle of oracles)
    expect(await oracle.reviewOf(entry)).toHaveProperty('verdict', 'fail')
})
