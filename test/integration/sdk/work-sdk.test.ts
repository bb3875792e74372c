import {
  collect,
  commitSolution,
  createEscrow,
  encodeCompositeDemand,
  encodeOracleDemand,
  fulfill,
  getCredit,
  getEscrow,
  getEscrows,
  getFulfillment,
  getFulfillments,
  getGitKeys,
  getOracleUrl,
  NATIVE_TOKEN,
  reclaim,
  registerGitKey,
  revokeGitKey,
  setOracleUrl,
  settleDeposits,
  vote,
  watchEscrows,
  withdrawCredit,
} from '@recourse/core/work'
import { keccak256, parseEther, sha256, zeroHash } from 'viem'
import { expect, onTestFinished, test } from 'vitest'
import { DAY, USDC, useDevnet } from '../../support/chain.js'
import { eventually } from '../../support/runtime.js'
import { REWARD, useWork } from '../../support/work.js'

const devnet = await useDevnet()
const { publicClient } = devnet
const { offer, party } = useWork(devnet)

const commitOf = (hash) => ({ hash, hosts: ['https://example.invalid/repo.git'] })
const [tests, fix, otherFix] = ['a'.repeat(40), 'b'.repeat(64), 'c'.repeat(40)].map(commitOf)
const nameOf = (promise) => promise.catch(({ name }) => name)

async function setUp(terms = {}) {
  const [sponsor, judge, solver] = [await party(), await party(), await party()]
  const rule = (entry, verdict) =>
    vote(judge.walletClient, { ...entry, verdict, logHash: sha256('0x') })
  return { sponsor, judge, solver, rule, ...(await offer(sponsor, [judge], tests, terms)) }
}

test('an escrow and a fulfillment are read back from their UIDs alone, and a repeated fulfill sends nothing', async () => {
  const { sponsor, judge, solver, escrowUid, enter } = await setUp()
  const entry = await enter(solver, fix)
  const before = await publicClient.getTransactionCount(solver)

  expect(await enter(solver, fix)).toEqual(entry)
  expect(await publicClient.getTransactionCount(solver)).toBe(before)
  expect(await getEscrow(publicClient, { escrowUid })).toMatchObject({
    status: 'open',
    sponsor: sponsor.address,
    amount: REWARD,
    task: { kind: 'bounty', tests },
    panels: [{ oracles: [judge.address], quorum: 1 }],
  })
  expect(await getFulfillment(publicClient, entry)).toMatchObject({
    ...entry,
    solver: solver.address,
    verdict: 'pending',
    solution: { kind: 'bounty', commit: fix },
  })
})

test('W6: the sponsor is repaid the reward and the unearned fee after the verdict window, if nobody solves it', async () => {
  const { sponsor, solver, escrowUid, enter } = await setUp({ oracleFee: USDC })
  await commitSolution(solver.walletClient, {
    escrowUid,
    solution: { kind: 'bounty', commit: fix },
  })
  await devnet.warp(7 * DAY)

  expect(await nameOf(enter(solver, fix))).toBe('DeadlinePassedError')
  expect(await nameOf(reclaim(sponsor.walletClient, { escrowUid }))).toBe('VerdictWindowOpenError')
  expect(await settleDeposits(sponsor.walletClient, { escrowUid })).toEqual([])
  await devnet.warp(DAY)
  await reclaim(solver.walletClient, { escrowUid })
  await settleDeposits(solver.walletClient, { escrowUid, account: sponsor.address })

  expect([await sponsor.gain(), await solver.gain()]).toEqual([0n, 0n])
  expect(await getEscrow(publicClient, { escrowUid })).toMatchObject({ status: 'reclaimed' })
})

test('W9: a fulfillment that passed collects nothing from another escrow, and one for no escrow cannot be made', async () => {
  const { sponsor, judge, solver, rule, enter } = await setUp()
  const { escrowUid } = await offer(sponsor, [judge], tests)
  const entry = await enter(solver, fix)
  await rule(entry, 'pass')
  const { walletClient } = solver
  const solution = { kind: 'bounty', commit: fix }

  expect(await nameOf(rule({ ...entry, escrowUid }, 'pass'))).toBe('InvalidInputError')
  for (const fulfillmentUid of [entry.fulfillmentUid, escrowUid, zeroHash])
    expect(await nameOf(collect(walletClient, { escrowUid, fulfillmentUid }))).toBe(
      'NotTheWinnerError',
    )
  for (const escrowUid of [zeroHash, entry.fulfillmentUid])
    expect(await nameOf(fulfill(walletClient, { escrowUid, solution }))).toBe('NotFoundError')

  expect(await solver.gain()).toBe(0n)
  expect(await getFulfillments(publicClient, { escrowUid })).toEqual([])
})

test('a reward, a bond and a fee in the native coin reach the solver and the oracle', async () => {
  const [amount, bond, oracleFee] = ['3', '2', '1'].map((text) => parseEther(text))
  const terms = { token: NATIVE_TOKEN, amount, bond, oracleFee }
  const { sponsor, judge, solver, rule, enter } = await setUp(terms)
  const entry = await enter(solver, fix, { maxBond: bond })
  await rule(entry, 'pass')
  await collect(sponsor.walletClient, entry)

  const coinsOf = async (account) => Number(await publicClient.getBalance(account)) / 1e18
  expect(await Promise.all([sponsor, solver, judge].map(coinsOf))).toEqual(
    [6, 13, 11].map((coins) => expect.closeTo(coins, 1)),
  )
})

test("a fee in a token that burns gas cannot run up the oracle's bill", async () => {
  const { judge, solver, rule, enter } = await setUp({ oracleFee: USDC })
  const entry = await enter(solver, fix)
  const { address } = devnet.usdc
  const setCode = (code) =>
    publicClient.request({ method: 'anvil_setCode', params: [address, code] })
  const genuine = await publicClient.getCode({ address })
  onTestFinished(() => setCode(genuine))
  // Each call reads memory at 1 MiB, which costs two million gas, and returns zero.
  await setCode('0x62100000515060205ff3')
  const before = await publicClient.getBalance(judge)

  await expect(rule(entry, 'fail')).rejects.toThrow(/needs \d+ gas/)
  expect(await publicClient.getBalance(judge)).toBe(before)
})

test('an oracle that the token blocks can still vote, and its fee is credited', async () => {
  const { judge, solver, rule, enter } = await setUp({ oracleFee: USDC })
  const entry = await enter(solver, fix)
  await devnet.setBlocked(judge.address, true)
  await rule(entry, 'pass')

  const owed = { token: devnet.usdc.address, account: judge.address }
  expect(await getCredit(publicClient, owed)).toBe(USDC)
})

test('a bond is staked only by consent, and comes back to a solver who passed too late or got no verdict', async () => {
  const { solver, rule, enter } = await setUp({ bond: USDC })
  const late = await party()
  const staked = { maxBond: USDC }
  await expect(enter(solver, fix)).rejects.toThrow(/asks for a bond/)
  const first = await enter(solver, fix, staked)
  const second = await enter(late, fix, staked)
  await enter(late, otherFix, staked)
  for (const entry of [first, second]) await rule(entry, 'pass')
  await collect(solver.walletClient, first)

  await settleDeposits(late.walletClient, second)
  expect(await late.gain()).toBe(-USDC)
  await devnet.warp(8 * DAY)
  await settleDeposits(late.walletClient, second)

  expect([await solver.gain(), await late.gain()]).toEqual([REWARD, 0n])
})

test('a pass behind more failures than one transaction can drop is paid', async () => {
  const { solver, rule, enter } = await setUp()
  for (let index = 10; index < 23; index++)
    await rule(await enter(solver, commitOf(String(index).repeat(20))), 'fail')
  const entry = await enter(solver, fix)
  await rule(entry, 'pass')

  await collect(solver.walletClient, entry)

  expect(await solver.gain()).toBe(REWARD)
})

test('a hash lock pays for its preimage, as a credit while the token blocks the solver', async () => {
  const [sponsor, solver] = [await party(), await party()]
  const task = { kind: 'hashLock', hash: keccak256('0x1234') }
  const { escrowUid } = await createEscrow(sponsor.walletClient, { task, amount: REWARD })
  const solution = { kind: 'hashLock', preimage: '0x1234' }
  const { fulfillmentUid } = await fulfill(solver.walletClient, { escrowUid, solution })
  const owed = { token: devnet.usdc.address, account: solver.address }

  await devnet.setBlocked(solver.address, true)
  await collect(solver.walletClient, { escrowUid, fulfillmentUid })
  expect([await getCredit(publicClient, owed), await solver.gain()]).toEqual([REWARD, 0n])
  await devnet.setBlocked(solver.address, false)

  expect(await withdrawCredit(sponsor.walletClient, owed)).toBe(REWARD)
  expect([await getCredit(publicClient, owed), await solver.gain()]).toEqual([0n, REWARD])
})

test('escrows are watched, and listed newest first by kind, status and party', async () => {
  const seen = []
  const onEscrow = ({ escrowUid }) => seen.push(escrowUid)
  onTestFinished(watchEscrows(publicClient, { fromBlock: 0n, onEscrow }))
  const { sponsor, judge, solver, rule, enter, escrowUid: bounty } = await setUp()
  const task = { kind: 'job', query: 'data:,FROM alpine' }
  const { escrowUid: job } = await offer(sponsor, [judge], tests, { task })
  const entry = await enter(solver, fix)
  await rule(entry, 'pass')
  await collect(solver.walletClient, entry)

  const list = async (filter) =>
    (await getEscrows(publicClient, filter)).items.map(({ escrowUid }) => escrowUid)
  expect(await list({ account: judge.address })).toEqual([job, bounty])
  expect(await list({ account: solver.address })).toEqual([bounty])
  expect([await list({ kind: 'job' }), await list({ status: 'paid' })]).toEqual([[job], [bounty]])
  await eventually(() => expect(seen).toEqual([bounty, job]))
})

test('an account publishes keys and a URL, but never a private key', async () => {
  const { address, walletClient } = await party()
  const key = { kind: 'pgp', publicKey: 'key', proof: 'proof' }
  const secret = { ...key, publicKey: '-----BEGIN OPENSSH PRIVATE KEY-----' }
  await expect(registerGitKey(walletClient, { key: secret })).rejects.toThrow(/private key/)
  for (const kind of ['pgp', 'x509']) await registerGitKey(walletClient, { key: { ...key, kind } })
  await revokeGitKey(walletClient, { index: 0 })
  await setOracleUrl(walletClient, { url: 'https://example.invalid/oracle' })

  expect((await getGitKeys(publicClient, { account: address })).keys).toMatchObject([
    { ...key, index: 0, revokedInBlock: expect.any(BigInt) },
    { kind: 'x509', index: 1, revokedInBlock: undefined },
  ])
  expect(await getOracleUrl(publicClient, { oracle: address })).toBe(
    'https://example.invalid/oracle',
  )
})

test('a demand on which no vote could count shows no oracles, and takes no solution', async () => {
  const [sponsor, judge, solver] = [await party(), await party(), await party()]
  const { trustedOracleArbiter, anyArbiter } = devnet.deployment.work
  const plain = encodeOracleDemand({ task: { kind: 'bounty', tests }, oracles: [judge.address] })
  const panelsOf = async (made) => (await getEscrow(publicClient, await made)).panels

  const word = judge.address.slice(2).toLowerCase()
  const stray = await offer(sponsor, [judge], tests, {
    demand: plain.replace(`00${word}`, `01${word}`),
  })
  expect(await panelsOf(stray)).toEqual([])
  await expect(stray.enter(solver, fix)).rejects.toThrow('nothing can pass')

  const nest = (part) => ({ arbiter: anyArbiter, demand: encodeCompositeDemand([part]) })
  const twice = nest(nest({ arbiter: trustedOracleArbiter, demand: plain }))
  expect(await panelsOf(offer(sponsor, [judge], tests, twice))).toHaveLength(1)
  expect(await panelsOf(offer(sponsor, [judge], tests, nest(twice)))).toEqual([])
})
