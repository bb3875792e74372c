import {
  createEscrow,
  fulfill,
  getGitKeys,
  registerGitKey,
  setOracleUrl,
} from '@recourse/core/work'
import { createOracleApp, proveKey, startOracle } from '@recourse/oracle'
import { expect } from 'vitest'
import { USDC } from './chain.js'
import { makeRepository, serveRepository } from './git.js'
import { serveFetch } from './http.js'
import { useJudge } from './judging.js'
import { makeSshKey } from './keys.js'
import { custom } from './projects.js'
import { closeAfterTest, eventually, testRuntime } from './runtime.js'

export const REWARD = 10n * USDC

/** Commits these files, and serves them on loopback until the test ends. */
export async function publish(files, options = {}) {
  const repository = await makeRepository(files, options)
  const hosts = [await serveRepository(repository)]
  return { repository, commit: { hash: repository.hash, hosts } }
}

/** Sponsors, solvers and oracles on a file's chain. */
export function useWork(devnet) {
  const { sharedEngine } = useJudge()

  /** An account and its clients. It has 100 USDC. */
  async function party() {
    const account = await devnet.createAccount({ usdc: '100', eth: '10' })
    const gain = async () => (await devnet.balanceOf(account.address)) - 100n * USDC
    return { ...account, ...devnet.connect(account), gain }
  }

  async function register(solver, key) {
    const { challenge } = await getGitKeys(solver.publicClient, { account: solver.address })
    const proven = await proveKey({ path: key.privatePath, challenge })
    await registerGitKey(solver.walletClient, { key: proven })
  }

  /** A party with a registered key. */
  async function signer() {
    const [solver, key] = await Promise.all([party(), makeSshKey()])
    await register(solver, key)
    return { ...solver, key }
  }

  /** Real containers, in one sandbox for the whole file, which repeats no build. */
  const quickEngine = async (context) => ({
    ...(await sharedEngine(context)),
    sweep: async () => 0,
  })

  async function runOracle(context, { publicClient, walletClient }, options = {}) {
    const { runtime, logs } = await testRuntime()
    const reviews = []
    const oracle = await startOracle({
      publicClient,
      walletClient,
      runtime,
      engine: options.engine ?? (await quickEngine(context)),
      allowPrivateHosts: true,
      intervalSeconds: 0.1,
      retrySeconds: 0.2,
      onReview: (review) => reviews.push(review),
      ...options,
    })
    closeAfterTest(oracle)

    /** The first review of a fulfillment that has one of these verdicts. */
    const reviewOf = ({ fulfillmentUid }, verdicts = ['pass', 'fail', 'skipped']) =>
      eventually(() => {
        const own = reviews.filter((review) => review.fulfillmentUid === fulfillmentUid)
        const found = own.find(({ verdict }) => verdicts.includes(verdict))
        expect(found, JSON.stringify(own.at(-1))).toBeDefined()
        return found
      })

    async function serve() {
      const url = await serveFetch(createOracleApp(oracle, { uploadsPerMinute: 600 }).fetch)
      await setOracleUrl(walletClient, { url })
      return url
    }

    return { ...oracle, reviews, logs, reviewOf, serve }
  }

  /** An escrow for `tests`, and a way to hand in a commit for it. */
  async function offer(sponsor, oracles, tests, terms = {}) {
    const { escrowUid } = await createEscrow(sponsor.walletClient, {
      task: { kind: 'bounty', tests },
      amount: REWARD,
      oracles: oracles.map(({ address }) => address),
      ...terms,
    })
    async function enter(solver, commit, options = {}) {
      const solution = { kind: 'bounty', commit }
      const entry = await fulfill(solver.walletClient, { escrowUid, solution, ...options })
      return { escrowUid, ...entry }
    }
    return { escrowUid, enter }
  }

  /** An open bounty for a project, and a solver who has signed and published its solution. */
  async function setUpBounty(project = custom, terms = {}) {
    const [sponsor, judge, solver] = [await party(), await party(), await signer()]
    const tests = await publish(project.tests)
    const solution = await publish(project.solution, { key: solver.key })
    const bounty = await offer(sponsor, [judge], tests.commit, terms)
    return { sponsor, judge, solver, tests, solution, ...bounty }
  }

  return { party, register, signer, quickEngine, runOracle, offer, setUpBounty }
}
