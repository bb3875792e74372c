import { mkdir, writeFile } from 'node:fs/promises'
import { join } from 'node:path'
import { InconclusiveError } from '../errors.js'
import { type Decision, decide, type TestRun } from './decide.js'
import { HARNESS, REPORTS, WORK } from './folders.js'
import type { FrameworkSetup } from './frameworks/setup.js'
import type { JudgeContext } from './judge-context.js'
import { describeExit, listNames } from './log.js'
import { selectOverlay } from './overlay.js'
import type { Harness } from './plan.js'
import { runTwiceIfKilled } from './retry-killed.js'
import { createSkipReader } from './skips.js'
import { copyTree, filesOf, hasFile, type Tree } from './tree.js'

type DetectedHarness = Harness & { setup: FrameworkSetup }

/** Builds the image, from a context that holds nothing of any solution, and returns its runner. */
export async function prepareTests(
  { sandbox, log, progress }: JudgeContext,
  { tests, plan, setup }: DetectedHarness,
): Promise<(supplied?: Tree) => Promise<TestRun>> {
  progress(`Preparing the image for ${plan.framework}`)
  const context = await sandbox.temporaryFolder()
  await copyTree(tests, join(context, 'test-repo'))
  await mkdir(join(context, 'harness'))
  for (const [name, text] of Object.entries(setup.scripts)) {
    await writeFile(join(context, 'harness', name), text)
  }

  const { dockerfile } = plan
  const { image, ...built } = await sandbox.build({ context, dockerfile, network: setup.network })
  if (!image) {
    log.add('The installation', built)
    throw new InconclusiveError(
      `The test repository's dependencies could not be installed: the build ${describeExit(built)}.`,
    )
  }

  return async (supplied) => {
    const title = supplied ? 'with the solution' : 'on their own'
    progress(`Running the tests ${title}`)
    const overlay = await sandbox.temporaryFolder()
    if (supplied) await copyTree(supplied, overlay)

    const { files, ...exit } = await runTwiceIfKilled(sandbox, {
      image,
      command: ['sh', `${HARNESS}/run.sh`],
      // With CI set, Bun and Vitest refuse `.only`, and write no missing snapshot.
      env: { CI: 'true', NO_COLOR: '1' },
      copyIn: supplied && { [WORK]: overlay },
      collect: REPORTS,
    })
    log.add(`The tests ${title}`, exit)
    return { ...exit, report: setup.readReport(files) }
  }
}

export async function judgeDetected(
  context: JudgeContext,
  harness: DetectedHarness,
  solution: Tree,
): Promise<Decision> {
  const { tests, plan, setup } = harness
  const { supplied, ignored } = await selectOverlay(tests, solution, {
    solutionPaths: plan.solutionPaths,
    protectedPaths: setup.protectedPaths,
  })
  const paths = filesOf(supplied)
  context.log.note(`Taken from the solution: ${listNames(paths, 20) || 'nothing'}`)
  if (ignored.length > 0) context.log.note(`Not taken from it: ${listNames(ignored, 20)}`)

  const runTests = await prepareTests(context, harness)
  return decide({
    run: await runTests(supplied),
    baseline: () => runTests(),
    listed: plan.requiredTests,
    whoSkipped: createSkipReader(tests),
    added: new Set(paths.filter((path) => !hasFile(tests, path))),
    replaced: new Set(paths.filter((path) => hasFile(tests, path))),
  })
}
