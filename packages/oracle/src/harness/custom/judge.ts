import { join } from 'node:path'
import { InconclusiveError } from '../../errors.js'
import { type Decision, decisionWithoutReport } from '../decide.js'
import type { JudgeContext } from '../judge-context.js'
import { describeExit } from '../log.js'
import type { Harness } from '../plan.js'
import { runTwiceIfKilled } from '../retry-killed.js'
import { copyTree, type Tree } from '../tree.js'
import { findInconclusiveReason } from './build-failure.js'
import { CUSTOM_DOCKERFILE } from './steps.js'

/** Builds and runs the test repository's own Dockerfile, and lets the exit code decide. */
export async function judgeCustom(
  { sandbox, allowBuildNetwork: network, log, progress }: JudgeContext,
  { tests, plan: { dockerfile } }: Harness,
  solution: Tree,
): Promise<Decision> {
  async function build(dockerfile: string, source: 'solution' | 'neutral') {
    const context = await sandbox.temporaryFolder()
    await copyTree(tests, join(context, 'test-repo'))
    await copyTree(source === 'solution' ? solution : tests, join(context, 'source-repo'))
    return sandbox.build({ context, dockerfile, network })
  }

  progress(`Building ${CUSTOM_DOCKERFILE}`)
  const built = await build(dockerfile, 'solution')
  log.add('The build', built)
  if (!built.image) {
    progress('Finding out why the build failed')
    const inconclusiveReason = await findInconclusiveReason({
      dockerfile,
      network,
      built,
      rebuild: build,
    })
    if (inconclusiveReason) throw new InconclusiveError(inconclusiveReason)
    return decisionWithoutReport(
      'fail',
      `The build of ${CUSTOM_DOCKERFILE} ${describeExit(built)}.`,
    )
  }

  progress('Running the tests')
  const ran = await runTwiceIfKilled(sandbox, { image: built.image })
  log.add('The tests', ran)
  const passed = ran.exitCode === 0 && !ran.exceeded
  return decisionWithoutReport(passed ? 'pass' : 'fail', `The tests ${describeExit(ran)}.`)
}
