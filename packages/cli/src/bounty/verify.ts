import { RecourseError } from '@recourse/core'
import { describeError } from '@recourse/core/internal/format'
import { resolveCommit, type TestOutcome, verifySolution } from '@recourse/oracle'
import { Command } from 'commander'
import {
  indented,
  JSON_FLAG,
  type OutputOptions,
  printFailure,
  printProgress,
  printResult,
  type Row,
  table,
} from '../output.js'
import { interruptible } from '../signals.js'
import type { HostOptions } from '../work/hosts.js'
import { REVISION_HELP } from './commit.js'
import { BUILD_NETWORK_FLAG, engineOptionsOf, type RunOptions, TIMEOUT_FLAG } from './run.js'

type VerifyOptions = OutputOptions &
  HostOptions &
  RunOptions &
  Record<'testsRepo' | 'testsCommit' | 'solutionRepo' | 'solutionCommit', string> & {
    verbose?: boolean
  }

const MAX_NAMED_TESTS = 20

export function verifyCommand(): Command {
  return new Command('verify')
    .description('run the tests as an oracle would, with no key, chain or signature check')
    .requiredOption('--tests-repo <url or path>', 'the test repository')
    .requiredOption('--tests-commit <commit>', REVISION_HELP)
    .requiredOption('--solution-repo <url or path>', "the solution's repository")
    .requiredOption('--solution-commit <commit>', REVISION_HELP)
    .option(...TIMEOUT_FLAG)
    .option(...BUILD_NETWORK_FLAG)
    .option('--allow-private-hosts', 'fetch from hosts on private addresses')
    .option('--verbose', 'show the log of a pass too')
    .option(...JSON_FLAG)
    .action(verify)
}

async function verify(options: VerifyOptions): Promise<void> {
  const outcome = await interruptible((signal) => judge(options, signal))
  const { verdict, reason, framework, tests, log } = outcome

  const others = tests.filter(({ status }) => status !== 'passed')
  const summary = table([
    ['Framework', framework],
    ['Tests', tests.length > 0 && `${tests.length - others.length} of ${tests.length} passed`],
    ...others.slice(0, MAX_NAMED_TESTS).map(({ id, status }): Row => [`  ${status}`, id]),
    ['Reason', reason],
    ['Verdict', verdict],
  ])
  const showsLog = log !== '' && (options.verbose || verdict !== 'pass')

  if (verdict === 'fail') printFailure(`The solution fails. ${reason}`)
  if (verdict === 'inconclusive') printFailure(`There is no verdict. ${reason}`, 2)
  printResult(options, outcome, showsLog ? `${indented(log)}\n\n${summary}` : summary)
}

async function judge(options: VerifyOptions, signal: AbortSignal): Promise<TestOutcome> {
  const remote = { allowLocal: true, allowPrivateHosts: options.allowPrivateHosts, signal }
  const commitOf = async (repo: string, revision: string) => ({
    hash: await resolveCommit(repo, revision.trim(), remote),
    hosts: [repo],
  })

  try {
    return await verifySolution({
      ...remote,
      tests: await commitOf(options.testsRepo, options.testsCommit),
      solution: await commitOf(options.solutionRepo, options.solutionCommit),
      ...engineOptionsOf(options),
      onProgress: printProgress,
    })
  } catch (error) {
    // A commit that cannot be found says nothing of the solution, and the caller is still owed a verdict.
    if (!(error instanceof RecourseError)) throw error
    const nothing = { framework: undefined, tests: [], required: [], log: '' }
    return { verdict: 'inconclusive', reason: describeError(error), ...nothing }
  }
}
