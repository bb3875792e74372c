import { mkdir, writeFile } from 'node:fs/promises'
import { join } from 'node:path'
import { InconclusiveError } from '../errors.js'
import { type Bench, runTwiceIfKilled } from './bench.js'
import { type Decision, decide, type Run } from './decide.js'
import { HARNESS, REPORTS, WORK } from './folders.js'
import type { Recipe } from './frameworks/recipe.js'
import { describeEnding, listNames } from './log.js'
import { selectOverlay } from './overlay.js'
import type { Harness } from './plan.js'
import { createSkipReader } from './skips.js'
import { copyTree, filesOf, hasFile, type Tree } from './tree.js'

type Detected = Harness & { recipe: Recipe }

/** Builds the image, from a context that holds nothing of any solution, and returns its runner. */
export async function prepareTests(
  { sandbox, log, progress }: Bench,
  { tests, plan, recipe }: Detected,
): Promise<(supplied?: Tree) => Promise<Run>> {
  progress(`Preparing the image for ${plan.framework}`)
  const context = await sandbox.temporaryFolder()
  await copyTree(tests, join(context, 'test-repo'))
  await mkdir(join(context, 'harness'))
  for (const [name, text] of Object.entries(recipe.scripts)) {
    await writeFile(join(context, 'harness', name), text)
  }

  const { dockerfile } = plan
  const { image, ...built } = await sandbox.build({ context, dockerfile, network: recipe.network })
  if (!image) {
    log.add('The installation', built)
    throw new InconclusiveError(
      `The test repository's dependencies could not be installed: the build ${describeEnding(built)}.`,
    )
  }

  return async (supplied) => {
    const title = supplied ? 'with the solution' : 'on their own'
    progress(`Running the tests ${title}`)
    const overlay = await sandbox.temporaryFolder()
    if (supplied) await copyTree(supplied, overlay)

    const { files, ...ending } = await runTwiceIfKilled(sandbox, {
      image,
      command: ['sh', `${HARNESS}/run.sh`],
      // With CI set, Bun and Vitest refuse `.only`, and write no missing snapshot.
      env: { CI: 'true', NO_COLOR: '1' },
      copyIn: supplied && { [WORK]: overlay },
      collect: REPORTS,
    })
    log.add(`The tests ${title}`, ending)
    return { ...ending, report: recipe.readReport(files) }
  }
}

export async function judgeDetected(
  bench: Bench,
  harness: Detected,
  solution: Tree,
): Promise<Decision> {
  const { tests, plan, recipe } = harness
  const { supplied, ignored } = await selectOverlay(tests, solution, {
    solutionPaths: plan.solutionPaths,
    protectedPaths: recipe.protectedPaths,
  })
  const paths = filesOf(supplied)
  bench.log.note(`Taken from the solution: ${listNames(paths, 20) || 'nothing'}`)
  if (ignored.length > 0) bench.log.note(`Not taken from it: ${listNames(ignored, 20)}`)

  const runTests = await prepareTests(bench, harness)
  return decide({
    run: await runTests(supplied),
    baseline: () => runTests(),
    listed: plan.requiredTests,
    whoSkipped: createSkipReader(tests),
    added: new Set(paths.filter((path) => !hasFile(tests, path))),
    replaced: new Set(paths.filter((path) => hasFile(tests, path))),
  })
}
