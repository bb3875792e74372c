import { InvalidInputError } from '@recourse/core'
import { describeError } from '@recourse/core/internal/format'
import { type Reveal, readFulfillment } from '@recourse/core/internal/work'
import type { Escrow } from '@recourse/core/work'
import type { Address } from 'viem'
import { getSigner } from '../bounty/signature.js'
import { verifySolution } from '../bounty/verify.js'
import { InconclusiveError } from '../errors.js'
import { parseCid } from '../jobs/cid.js'
import { jobFromCar, parseQuery } from '../jobs/query.js'
import { differences, type JobResult, resultFromCar } from '../jobs/result.js'
import { runJob } from '../jobs/run-job.js'
import type { Assignment } from './admit.js'
import { obtainCar } from './archive.js'
import type { OracleContext } from './context.js'

export type Judgement = { verdict: 'pass' | 'fail'; reason: string; log: string }

/**
 * Throws whenever there is no verdict to give. No error is ever taken for a fail. The sources of one commit or
 * result share `fetchBudgetSeconds` between them.
 */
export async function judge(
  context: OracleContext,
  escrow: Escrow,
  { task, peers }: Assignment,
  reveal: Reveal,
  fetchBudgetSeconds = Number.POSITIVE_INFINITY,
): Promise<Judgement> {
  const { publicClient, deployment, contracts, verifyKey } = context
  const { solution } = await readFulfillment(publicClient, contracts, escrow, reveal)
  const timeoutOf = (sources: number) =>
    Math.min(context.fetchTimeoutSeconds, fetchBudgetSeconds / Math.max(sources, 1))

  if (task.kind === 'job' && solution?.kind === 'job') {
    const fetchTimeoutSeconds = timeoutOf(peers.length + context.gateways.length)
    const withFetchTimeout = { ...context, fetchTimeoutSeconds }
    return judgeResult(withFetchTimeout, escrow, peers, task.query, solution.resultCid)
  }
  if (task.kind !== 'bounty' || solution?.kind !== 'bounty')
    throw new InconclusiveError('The fulfillment is not of the kind that the escrow asks for.')

  const solver = { deployment, account: reveal.solver }
  const { engine, signal, cleanup, allowBuildNetwork, allowPrivateHosts } = context
  const { verdict, reason, log } = await verifySolution({
    ...{ engine, signal, cleanup, allowBuildNetwork, allowPrivateHosts },
    fetchTimeoutSeconds: timeoutOf(Math.max(task.tests.hosts.length, solution.commit.hosts.length)),
    tests: task.tests,
    solution: solution.commit,
    signer: verifyKey ? await getSigner(publicClient, solver, reveal.blockNumber) : undefined,
  })
  if (verdict === 'inconclusive') throw new InconclusiveError(reason)
  return { verdict, reason, log }
}

async function judgeResult(
  context: OracleContext,
  escrow: Escrow,
  peers: Address[],
  query: string,
  resultCid: string,
): Promise<Judgement> {
  const parsed = parseQuery(query)
  const job =
    'job' in parsed
      ? parsed.job
      : await jobFromCar(parsed.cid, await obtainCar(context, escrow, peers, parsed.cid))

  let claimed: JobResult
  try {
    const cid = parseCid(resultCid)
    claimed = await resultFromCar(cid, await obtainCar(context, escrow, peers, cid))
  } catch (error) {
    if (!(error instanceof InvalidInputError)) throw error
    return { verdict: 'fail', reason: describeError(error), log: '' }
  }

  const { engine, signal, cleanup } = context
  const own = await runJob(engine, job, { signal, cleanup })
  const found = differences(job, claimed, own)
  if (found.length === 0) {
    const reason = `A re-run gave the same ${job.compare.join(', ')}.`
    return { verdict: 'pass', reason, log: '' }
  }

  // A seller is not at fault if the job has no one right result.
  const [unstable] = differences(job, own, await runJob(engine, job, { signal, cleanup }))
  if (unstable) throw new InconclusiveError(`Two re-runs of the job disagree. ${unstable}`)
  return {
    verdict: 'fail',
    reason: 'Two re-runs agree with each other, and not with the result.',
    log: `The first is the result, and the second the re-run.\n${found.join('\n')}\n`,
  }
}
