import { InvalidInputError } from '@recourse/core'
import { describeError } from '@recourse/core/internal/format'
import type { GitCommit, GitKey } from '@recourse/core/work'
import { InconclusiveError } from '../errors.js'
import { withCommit } from '../git/fetch.js'
import type { RemoteOptions } from '../git/remote.js'
import { verifyCommitSignature } from '../git-signatures/verify.js'
import { decisionWithoutReport } from '../harness/decide.js'
import { judgeFolders, type TestOutcome } from '../harness/judge.js'
import type { JudgeOptions } from '../harness/judge-context.js'

export type BountyOptions = JudgeOptions &
  Pick<RemoteOptions, 'allowPrivateHosts' | 'allowLocal'> & {
    /** For each host. Default: 120. */
    fetchTimeoutSeconds?: number | undefined
  }

export type VerifySolutionParameters = BountyOptions & {
  tests: GitCommit
  solution: GitCommit
  /** The solver's keys, of which one must have signed the solution. Without them no signature is checked. */
  signer?: { keys: readonly GitKey[]; challenge: string } | undefined
}

const outcome = (verdict: 'fail' | 'inconclusive', reason: string): TestOutcome => ({
  ...decisionWithoutReport(verdict, reason),
  framework: undefined,
  log: '',
})

export function remoteOf(options: Omit<BountyOptions, 'engine'>): RemoteOptions {
  const { allowPrivateHosts, allowLocal, fetchTimeoutSeconds: timeoutSeconds, signal } = options
  return { allowPrivateHosts, allowLocal, timeoutSeconds, signal }
}

/**
 * Fetches both commits and runs the tests, as an oracle does. Only a fault of the solution's own is a `fail`.
 *
 * @example
 * const { verdict, reason } = await verifySolution({ engine: createEngine(), tests, solution })
 */
export async function verifySolution(parameters: VerifySolutionParameters): Promise<TestOutcome> {
  const { tests, onProgress } = parameters
  try {
    onProgress?.(`Fetching the tests, ${tests.hash}`)
    return await withTests(parameters, (testsDir) => judgeSolution(parameters, testsDir))
  } catch (error) {
    if (!(error instanceof InconclusiveError || error instanceof InvalidInputError)) throw error
    const prefix = error instanceof InvalidInputError ? 'The tests cannot be used. ' : ''
    return outcome('inconclusive', prefix + describeError(error))
  }
}

/** The solver's hosts may supply the tests too. Or a sponsor could read the solution, hide the tests, and be repaid. */
async function withTests<T>(
  parameters: VerifySolutionParameters,
  use: (testsDir: string) => Promise<T>,
): Promise<T> {
  const { tests, solution } = parameters
  let isFetched = false
  const from = (hosts: readonly string[]) =>
    withCommit({ hash: tests.hash, hosts, ...remoteOf(parameters) }, async ({ checkout }) => {
      isFetched = true
      return use(await checkout())
    })

  return from(tests.hosts).catch((error: unknown) => {
    const others = solution.hosts.filter((host) => !tests.hosts.includes(host))
    if (isFetched || others.length === 0) throw error
    return from(others).catch((second: unknown) => {
      throw isFetched ? second : error
    })
  })
}

async function judgeSolution(
  parameters: VerifySolutionParameters,
  testsDir: string,
): Promise<TestOutcome> {
  const { solution, signer, onProgress } = parameters
  try {
    onProgress?.(`Fetching the solution, ${solution.hash}`)
    return await withCommit({ ...solution, ...remoteOf(parameters) }, async (commit) => {
      const signature =
        signer && (await verifyCommitSignature(commit, signer.keys, signer.challenge))
      if (signature && !signature.verified) return outcome('fail', signature.reason)

      return judgeFolders({ ...parameters, testsDir, solutionDir: await commit.checkout() })
    })
  } catch (error) {
    if (error instanceof InvalidInputError) return outcome('fail', describeError(error))
    throw error
  }
}
