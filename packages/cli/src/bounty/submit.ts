import { createEscrow } from '@recourse/core/work'
import { type Baseline, inspectTests, type TestPlan } from '@recourse/oracle'
import { Command } from 'commander'
import type { Address } from 'viem'
import { address } from '../arguments.js'
import { indented, printProgress, printResult, printWarning, table } from '../output.js'
import { interruptible } from '../signals.js'
import { type HostOptions, PRIVATE_HOSTS_FLAG, privateHostsOf } from '../work/hosts.js'
import { arbiterRisks } from '../work/risks.js'
import { openSession } from '../work/session.js'
import {
  checkTerms,
  reportCreated,
  type TermsOptions,
  termsOf,
  withTermsOptions,
} from '../work/terms.js'
import { MIRRORS_FLAG, REVISION_HELP, resolvePublicCommit } from './commit.js'
import { BUILD_NETWORK_FLAG, engineOptionsOf, type RunOptions, TIMEOUT_FLAG } from './run.js'

type SubmitOptions = TermsOptions &
  HostOptions &
  RunOptions & {
    testsRepo: string
    testsCommit: string
    additionalHosts?: string[]
    arbiter?: Address
    dryRun?: boolean
  }

export function submitCommand(): Command {
  const command = new Command('submit')
    .description('lock a reward for a commit that passes your tests')
    .requiredOption('--tests-repo <url>', 'where oracles fetch the tests')
    .requiredOption('--tests-commit <commit>', REVISION_HELP)
    .option(...MIRRORS_FLAG)
  return withTermsOptions(command, '7d')
    .option('--arbiter <address>', 'a contract in place of TrustedOracleArbiter', address)
    .option('--dry-run', 'inspect the tests, and lock nothing')
    .option(...TIMEOUT_FLAG)
    .option(...BUILD_NETWORK_FLAG)
    .option(...PRIVATE_HOSTS_FLAG)
    .action(submit)
}

async function submit(options: SubmitOptions): Promise<void> {
  const { testsRepo: repo, testsCommit: revision, additionalHosts: mirrors, arbiter } = options
  const session = await openSession()
  const walletClient = options.dryRun ? undefined : session.wallet()
  const reward = await checkTerms(session, options)

  const { tests, plan, baseline } = await interruptible(async (signal) => {
    const remote = { allowPrivateHosts: privateHostsOf(session, options), signal }
    const tests = await resolvePublicCommit({ role: 'tests', repo, revision, mirrors }, remote)
    const inspected = await inspectTests({
      ...remote,
      tests,
      ...engineOptionsOf(options),
      onProgress: printProgress,
    })
    return { tests, ...inspected }
  })

  const warnings = [
    ...harnessWarnings(plan, baseline),
    ...(arbiter ? arbiterRisks(session.contracts, arbiter) : []),
  ]
  if (!options.json) console.log(`${describePlan(plan, baseline)}\n`)
  warnings.forEach(printWarning)

  const { verdict, reason, passes, required } = baseline
  const found = { ...plan, reward, baseline: { verdict, reason, passes, required }, warnings }
  if (!walletClient)
    return printResult(options, { tests, ...found }, `Without --dry-run, this locks ${reward}.`)

  printProgress(`Locking ${reward}…`)
  const terms = await termsOf(session, options)
  const task = { kind: 'bounty', tests } as const
  const created = await createEscrow(walletClient, { ...terms, task, arbiter })
  await reportCreated(session, options, created, found)
}

function harnessWarnings(plan: TestPlan, baseline: Baseline): string[] {
  const warnings = [...plan.warnings]
  if (plan.custom) {
    warnings.push(
      "With a custom Dockerfile, you own the harness's soundness: it gets the whole solution, and its exit code alone decides.",
    )
  }
  if (baseline.passes)
    warnings.push('The tests already pass with no solution, so anyone can claim the reward.')
  if (baseline.verdict === 'inconclusive')
    warnings.push(`The tests could not be tried here, and may already pass. ${baseline.reason}`)
  return warnings
}

function describePlan(plan: TestPlan, { verdict, reason }: Baseline): string {
  const summary = table([
    ['Framework', plan.installer ? `${plan.framework} (${plan.installer})` : plan.framework],
    ['Solution paths', plan.solutionPaths.join(' ')],
    ['Listed tests', plan.requiredTests && `${plan.requiredTests.length}`],
    ['With no solution', `${verdict}: ${reason}`],
  ])
  return `${summary}\nDockerfile\n${indented(plan.dockerfile)}`
}
