import { expect, test } from 'vitest'
import { runBaseline } from '../../../packages/oracle/src/harness/baseline.js'
import { folderOf } from '../../support/folders.js'
import { failed, inconclusive, useJudge } from '../../support/judging.js'
import { custom } from '../../support/projects.js'

const { judge, sharedEngine } = useJudge()

const COPY = 'COPY test-repo/ /tests/\nCOPY source-repo/ /solution/'
const OFFLINE = 'echo "Could not resolve host: registry.invalid"; exit 1'

const withSteps = (...steps: string[]) => ({
  ...custom.tests,
  'arkhai_tests.dockerfile': ['FROM busybox', ...steps].join('\n'),
})

test("the exit code of the test repository's Dockerfile decides", async (context) => {
  expect(await judge(context, custom.tests, custom.solution)).toMatchObject({
    verdict: 'pass',
    framework: 'custom',
  })
})

test("W2: a wrong solution's own Dockerfile and tests are not used", async (context) => {
  const solution = { ...custom.wrong, ...withSteps('CMD ["true"]'), 'check.sh': 'true' }

  expect(await judge(context, custom.tests, solution)).toMatchObject(failed(/exited with 1/))
})

test('a build step that the solution breaks is a fail, even if it cries "network"', async (context) => {
  const tests = withSteps(COPY, 'RUN sh /solution/double.sh 4')

  expect(await judge(context, tests, { 'double.sh': OFFLINE })).toMatchObject(
    failed(/build of arkhai_tests.dockerfile exited/),
  )
})

test('a build that fails before it uses the solution is inconclusive', async (context) => {
  expect(await judge(context, withSteps('RUN false', COPY), custom.solution)).toMatchObject(
    inconclusive(/fails before it uses the solution/),
  )
})

test('a build that needs the network after it copies the solution is inconclusive', async (context) => {
  const tests = { ...withSteps(COPY, 'RUN sh /tests/setup.sh'), 'setup.sh': OFFLINE }

  expect(await judge(context, tests, custom.solution)).toMatchObject(
    inconclusive(/needs the network/),
  )
})

test('a baseline says that the tests pass already', async (context) => {
  const testsDir = folderOf({ ...custom.tests, ...custom.solution })

  expect(await runBaseline({ engine: await sharedEngine(context), testsDir })).toMatchObject({
    passes: true,
  })
})
