import { join } from 'node:path'
import { erc20EscrowObligationAbi } from '@recourse/core'
import { createEscrow, fulfill, getEscrow, getFulfillments, vote } from '@recourse/core/work'
import { sha256, zeroHash } from 'viem'
import { expect, test } from 'vitest'
import { DAY, HOUR, USDC, useDevnet } from '../../support/chain.js'
import { cliAs, finished, lastJson } from '../../support/cli.js'
import { testEngine } from '../../support/engine.js'
import { makeRepository, serveRepository } from '../../support/git.js'
import { rpcError, serveRpcProxy } from '../../support/http.js'
import { makeSshKey } from '../../support/keys.js'
import { custom, node } from '../../support/projects.js'
import { eventually, seedDataDir } from '../../support/runtime.js'

const devnet = await useDevnet()
const { publicClient, balanceOf } = devnet
const HOST = 'https://git.example/repo.git'
const HASH = 'a'.repeat(40)

async function party(rpc = devnet) {
  const account = await devnet.createAccount({ usdc: '100', eth: '10' })
  return { ...cliAs('bounty', rpc, account), wallet: devnet.connect(account).walletClient }
}

/** The flags that name a new repository's commit. */
async function hosted(role, files, options?) {
  const repository = await makeRepository(files, options)
  return [`--${role}-repo`, await serveRepository(repository), `--${role}-commit`, 'main']
}

function lock(sponsor, oracle, terms = {}) {
  const task = { kind: 'bounty', tests: { hash: HASH, hosts: [HOST] } }
  return createEscrow(sponsor.wallet, { task, amount: USDC, oracles: [oracle.address], ...terms })
}

async function judged(solver, oracle, escrowUid, verdict, commit = { hash: HASH, hosts: [HOST] }) {
  const solution = { kind: 'bounty', commit }
  const uids = {
    escrowUid,
    ...(await fulfill(solver.wallet, { escrowUid, solution, maxBond: 9n })),
  }
  await vote(oracle.wallet, { ...uids, verdict, logHash: sha256('0x') })
  return uids.fulfillmentUid
}

test('a bounty goes from submit to payout, and an audit finds a wrong vote', async (context) => {
  testEngine(context)
  const [sponsor, solver, oracle] = [await party(), await party(), await party()]
  seedDataDir(join(oracle.cwd, '.recourse'))
  const key = await makeSshKey()
  const serve = ['server', '--allow-private-hosts', '--polling-interval=100', '--timeout=5m']

  const [server, submitted, registered] = await Promise.all([
    oracle.start(...serve, '--port=0', '--verify-key', '--cleanup', '--min-fee=1000'),
    sponsor.run(
      ...['submit', ...(await hosted('tests', node.tests)), '--oracle', oracle.address],
      ...['--reward=2500000', '--token', devnet.usdc.address, '--oracle-fee=1000', '--bond=7'],
      ...['--deadline=2d', '--verdict-window=1h'],
    ),
    solver.json('register-key', '--path', key.publicPath),
  ])
  expect(submitted.stdout).toMatch(/Framework +node-test[\s\S]*FROM [\s\S]*Reward +2\.50 USDC/)
  expect(submitted.stderr).not.toContain('warning')
  expect(registered).toMatchObject({ kind: 'ssh', account: solver.address })
  const [, escrowUid] = /^Escrow +(\w+)/m.exec(submitted.stdout)
  const { deadline, verdictDeadline } = await getEscrow(publicClient, { escrowUid })
  expect(verdictDeadline - deadline).toBe(HOUR)

  const handIn = ['fulfill', '--escrow-uid', escrowUid]
  const signed = await hosted('solution', node.solution, { key })
  const unsigned = await hosted('solution', node.solution)
  expect(await solver.error(...handIn, ...signed)).toMatch(/0\.000007 USDC.*--max-bond 7/)
  expect(await solver.error(...handIn, ...unsigned, '--max-bond=7')).toMatch(/is not signed/)
  const { fulfillmentUid, warnings } = await solver.json(...handIn, ...signed, '--max-bond=7')
  expect(warnings).toEqual([])
  await eventually(() => expect(server.later()).toMatchObject([{ fulfillmentUid }]))
  expect(server.later()).toMatchObject([{ verdict: 'pass' }])

  await solver.json('collect', '--escrow-uid', escrowUid, '--fulfillment-uid', fulfillmentUid)
  expect(await balanceOf(solver.address)).toBe(102_500_000n)
  expect(await balanceOf(oracle.address)).toBe(100_001_000n)

  const [listed] = await solver.json('list', '--verbose', '--status=paid')
  const [{ logUrl, logHash }] = listed.fulfillments[0].votes
  expect(sha256(new Uint8Array(await (await fetch(logUrl)).arrayBuffer()))).toBe(logHash)
  expect(await server.stop()).toBe(0)

  const wrong = await makeRepository(node.wrong)
  const commit = { hash: wrong.hash, hosts: [await serveRepository(wrong)] }
  const second = await lock(sponsor, oracle, { task: listed.task })
  await judged(solver, oracle, second.escrowUid, 'pass', commit)
  const audit = await oracle.run(...serve, '--mode=past', '--json')
  expect(lastJson(audit)).toMatchObject({ pass: 1, fail: 1, disagreements: 1 })
  expect(audit.stderr).toMatch(/error: A re-run disagrees with 1 of the votes/)
  expect(audit.code).toBe(1)
})

test('submit warns of a harness that proves nothing, and reclaim returns ETH and the fees', async (context) => {
  testEngine(context)
  const sponsor = await party()
  const oracles = [devnet.accounts.arbiter.address, devnet.accounts.merchant.address]
  const now = Number((await publicClient.getBlock()).timestamp)

  const { escrowUid, warnings, ...escrow } = await sponsor.json(
    ...['submit', ...(await hosted('tests', { ...custom.tests, 'check.sh': 'true\n' }))],
    ...['--reward', `${10n ** 18n}`, '--token=native', '--oracle', oracles.join(), '--quorum=1'],
    ...['--deadline', new Date((now + HOUR) * 1000).toISOString(), '--oracle-fee=5'],
  )
  expect(escrow).toMatchObject({ reward: '1.00 ETH', framework: 'custom', deadline: now + HOUR })
  expect(escrow.panels).toMatchObject([{ oracles, quorum: 1 }])
  expect(warnings.join()).toMatch(/you own the harness's soundness.*already pass/)

  const uid = ['--escrow-uid', escrowUid]
  await sponsor.json('add-fee', ...uid, '--oracle-fee=2')
  expect(await sponsor.error('reclaim', ...uid)).toMatch(/open for verdicts until/)
  await devnet.warp(2 * DAY)
  const before = await publicClient.getBalance(sponsor)
  await (await party()).json('reclaim', ...uid)
  expect(await publicClient.getBalance(sponsor)).toBe(before + 10n ** 18n + 14n)
})

test('fulfill warns of a rigged bounty, and keeps its place when killed before the reveal', async () => {
  // The devnet mines the blocks before a reveal only when it is asked to.
  let isHeld = true
  const rpcUrl = await serveRpcProxy(devnet.rpcUrl, (call) =>
    isHeld && call.method === 'anvil_mine' ? rpcError(call, -32601, 'No such method.') : undefined,
  )
  const [sponsor, solver] = [await party(), await party({ rpcUrl })]
  const { escrowUid } = await lock(sponsor, sponsor, { arbiter: devnet.usdc.address })
  const mirrors = ['https://a.example/r.git', 'https://b.example/r.git']
  const args = [
    ...['fulfill', '--escrow-uid', escrowUid, '--solution-repo', HOST, '--solution-commit', HASH],
    ...['--additional-hosts', mirrors.join(), '--no-verify-key'],
  ]

  const child = solver.spawn(...args)
  child.stderr.on('data', (data) => `${data}`.includes('Committed.') && child.kill('SIGKILL'))
  const { stderr } = await finished(child)
  expect(stderr).toMatch(/warning: The arbiter.*not a known contract.*\nwarning: The sponsor/)
  expect(await getFulfillments(publicClient, { escrowUid })).toEqual([])

  isHeld = false
  const { fulfillmentUid } = await solver.json(...args)
  expect(await solver.json(...args)).toMatchObject({ fulfillmentUid })
  expect(await getFulfillments(publicClient, { escrowUid })).toMatchObject([
    { fulfillmentUid, solution: { commit: { hosts: [HOST, ...mirrors] } } },
  ])
  const commitments = { abi: erc20EscrowObligationAbi, eventName: 'Committed', fromBlock: 0n }
  expect(await publicClient.getContractEvents(commitments)).toHaveLength(1)
})

test('settle pays a forfeited bond, and withdraw a reward that the token had refused', async () => {
  const [sponsor, loser, winner] = [await party(), await party(), await party()]
  const { escrowUid } = await lock(sponsor, sponsor, { bond: 9n })
  await judged(loser, sponsor, escrowUid, 'fail')
  const fulfillmentUid = await judged(winner, sponsor, escrowUid, 'pass')
  const uid = ['--escrow-uid', escrowUid]

  expect((await sponsor.run('settle', ...uid)).stdout).toMatch(/^Bond +0\.000009 USDC/)
  expect(await balanceOf(sponsor.address)).toBe(99n * USDC + 9n)

  await devnet.setBlocked(winner.address, true)
  const { stderr } = await winner.run('collect', ...uid, '--fulfillment-uid', fulfillmentUid)
  expect(stderr).toMatch(/warning: 1\.000009 USDC could not be delivered/)
  await devnet.setBlocked(winner.address, false)
  expect(await winner.json('withdraw')).toMatchObject({ amount: '1000009' })
  expect(await balanceOf(winner.address)).toBe(101n * USDC)
})

test('list needs no key, filters, and prints a table, CSV or JSON', async () => {
  const [sponsor, other] = [await party(), await party()]
  const { escrowUid } = await lock(sponsor, sponsor)
  const newest = await lock(other, other)
  const list = (...args) => cliAs('bounty', devnet).run('list', ...args)

  const [table, csv, json] = await Promise.all([
    list('--limit=1'),
    list('--format=csv', '--address', sponsor.address),
    list('--format=json', '--status=paid'),
  ])
  expect(table.stdout.split('\n').slice(1)).toEqual([
    expect.stringMatching(`^${newest.escrowUid} +open +1.00 USDC .* ${HOST}$`),
    '',
  ])
  expect(table.stderr).toMatch(/--cursor \d+:\d+/)
  expect(csv.stdout).toMatch(
    new RegExp(`^escrowUid,status,.*\\n${escrowUid},open,.*,1000000,1.00,.*,${HASH},${HOST}\\n$`),
  )
  expect(JSON.parse(json.stdout)).toEqual([])
})

test('a key is registered once, checked by anyone, and revoked', async () => {
  const solver = await party()
  const { publicPath, privatePath } = await makeSshKey()

  const { fingerprint } = await solver.json('register-key', '--path', privatePath)
  const [again, checked] = await Promise.all([
    solver.run('register-key', '--path', publicPath),
    cliAs('bounty', devnet).json('check-key', '--address', solver.address),
  ])
  expect(again.stdout).toMatch(/^Already registered/)
  expect(checked.keys).toEqual([{ index: 0, kind: 'ssh', fingerprint, status: 'active' }])

  await solver.json('revoke-key', '--path', publicPath)
  expect(await solver.run('check-key')).toMatchObject({
    code: 1,
    stdout: expect.stringContaining('revoked'),
    stderr: expect.stringContaining('has no active key'),
  })
})

test('bad input is refused in a line that names the cause, and never shows a key', async () => {
  const user = await party()
  const submit = [
    ...['submit', '--tests-repo', HOST, '--tests-commit', HASH],
    ...['--reward=1', '--oracle', user.address],
  ]
  const cases = [
    [[...submit, '--reward=1.5'], /smallest unit/],
    [[...submit, '--deadline=2030-01-02T09:00'], /with its zone/],
    [[...submit, '--deadline=2020-01-02'], /2020-01-02T00:00:00Z, and the chain's time/],
    [[...submit, '--tests-repo=https://me:secret@git.example/r'], /--tests-repo.*no credentials/],
    [[...submit, '--oracle', user.privateKey], /--oracle/],
    [['register-key', '--path', user.privateKey], /not a private key/],
    [['server', '--timeout=300'], /from 1 s to 1 d, in milliseconds/],
    [['reclaim', '--escrow-uid', zeroHash], /There is no escrow/],
  ]
  for (const [args, cause] of cases) {
    const line = await user.error(...args)
    expect(line).toMatch(cause)
    expect(line).not.toMatch(new RegExp(`secret|${user.privateKey.slice(2, 20)}`))
  }
})
