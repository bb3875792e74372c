import { commitObligationAbi, erc20EscrowObligationAbi } from '@recourse/core'
import {
  createEscrow,
  fulfill,
  getGitKeys,
  registerGitKey,
  setOracleUrl,
} from '@recourse/core/work'
import { createOracleApp, proveKey, startOracle } from '@recourse/oracle'
import {
  encodeAbiParameters,
  keccak256,
  pad,
  parseAbiParameters,
  parseEventLogs,
  zeroHash,
} from 'viem'
import { expect } from 'vitest'
import { USDC } from './chain.js'
import { nodeOf } from './faults.js'
import { makeRepository, serveRepository } from './git.js'
import { serveFetch, serveNode } from './http.js'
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

/** The URL of a repository that is not there. */
export const emptyHost = async () =>
  `${await serveNode((_, response) => response.writeHead(404).end())}/repo.git`

/** A demand that asks any one of these oracles about any bytes. */
export const demandOf = (oracles, data) =>
  encodeAbiParameters(parseAbiParameters('address[], uint8, bytes'), [
    oracles.map(({ address }) => address),
    1,
    data,
  ])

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

  /** Commits and reveals through the contracts alone, which take what the SDK would refuse. */
  async function enterUnchecked({ address, walletClient }, escrowUid, { hash, hosts }) {
    const { escrowObligation, commitObligation } = devnet.deployment.work
    const encode = (types, values) => encodeAbiParameters(parseAbiParameters(types), values)
    async function send(address, abi, functionName, args) {
      const hash = await walletClient.writeContract({ address, abi, functionName, args })
      return devnet.publicClient.waitForTransactionReceipt({ hash })
    }

    const commitHash = pad(`0x${hash}`, { dir: 'right' })
    const hostsHash = keccak256(encode('string[]', [hosts]))
    const data = encode('bytes32, uint8, bytes32', [commitHash, 0, hostsHash])
    const opening = encode('bytes32, address, bytes, bytes32', [escrowUid, address, data, zeroHash])
    await send(escrowObligation, erc20EscrowObligationAbi, 'commit', [
      escrowUid,
      keccak256(opening),
    ])
    await nodeOf(devnet).mine({ blocks: 5 })

    const statement = [{ commitHash, commitAlgo: 0, hosts }, escrowUid, zeroHash]
    const { logs } = await send(commitObligation, commitObligationAbi, 'makeStatement', statement)
    return parseEventLogs({ abi: erc20EscrowObligationAbi, eventName: 'Revealed', logs })[0].args
  }

  /** An open bounty for a project, and a solver who has signed and published its solution. */
  async function setUpBounty(project = custom, terms = {}) {
    const [sponsor, judge, solver] = [await party(), await party(), await signer()]
    const tests = await publish(project.tests)
    const solution = await publish(project.solution, { key: solver.key })
    const bounty = await offer(sponsor, [judge], tests.commit, terms)
    return { sponsor, judge, solver, tests, solution, ...bounty }
  }

  return { party, register, signer, quickEngine, runOracle, offer, enterUnchecked, setUpBounty }
}
