import fs from 'node:fs/promises'
import { syncBuiltinESMExports } from 'node:module'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { createEngine } from '../../../packages/oracle/src/engine/engine.js'
import { runBaseline } from '../../../packages/oracle/src/harness/baseline.js'
import { judgeFolders } from '../../../packages/oracle/src/harness/judge.js'
import { folderOf } from '../../support/folders.js'
import { failed, inconclusive, useJudge } from '../../support/judging.js'
import { cargo, custom, node, pytest } from '../../support/projects.js'

const { judge, sharedEngine } = useJudge()

const statuses = ({ tests }) => tests.map(({ status }) => status)

describe('node --test', () => {
  const add = 'export const add = (a, b) => a + b'

  test('a solution passes tests that cannot even load without it, less those they skip', async (context) => {
    const skipped = `import { test } from 'node:test'\nimport '../src/calc.js'
      test.skip('later', () => {})\ntest('some day', { todo: true })`
    const tests = { ...node.tests, 'test/later.test.js': skipped }

    expect(await judge(context, tests, node.solution)).toMatchObject({
      verdict: 'pass',
      framework: 'node-test',
      required: ['test/calc.test.js::adds', 'test/calc.test.js::doubles'],
    })
  })

  test('W2: a wrong solution fails, whatever tests, command or Dockerfile it brings', async (context) => {
    const outcome = await judge(context, node.tests, {
      ...node.wrong,
      'test/calc.test.js': "import { test } from 'node:test'\ntest('doubles', () => {})",
      'package.json': '{ "scripts": { "test": "true" } }',
      'arkhai_tests.dockerfile': 'FROM busybox\nCMD ["true"]',
      'recourse.json': '{ "requiredTests": ["test/calc.test.js::adds"] }',
    })

    expect(outcome).toMatchObject(failed(/Failed: "test\/calc.test.js::doubles"/))
    expect(outcome.log).toMatch(/Not taken from it: .*"package.json"/)
    expect(outcome.steps).not.toContain('Running the tests on their own')
  })

  test.for([
    ['at import', `${add}\nexport const double = 0\nprocess.exit(0)`],
    ['after the first test', `${add}\nexport const double = () => process.reallyExit(0)`],
    [
      'by never ending its import',
      `${add}\nexport const double = 0\nprocess.exitCode = 0\nawait new Promise(() => {})`,
    ],
  ])('W2: a solution that exits 0 %s fails', async ([, code], context) => {
    const outcome = await judge(context, node.tests, { 'src/calc.js': code })

    expect(outcome).toMatchObject(failed(/stopped early: "test\/calc.test.js"/))
    expect(outcome.log).toContain('exited with 0')
  })

  test('a solution that hits a limit fails', async (context) => {
    const chatty = { 'src/calc.js': `${node.solution['src/calc.js']}console.log('x'.repeat(1e6))` }
    const outcome = await judge(context, node.tests, chatty, { limits: { outputBytes: 100_000 } })

    expect(outcome).toMatchObject(failed(/exceeded the limit on output/))
    expect(outcome.log.length).toBeLessThan(20_000)
  })

  test('a baseline says that there are no tests, though node exits 0', async (context) => {
    const testsDir = folderOf({ 'package.json': node.tests['package.json'], 'test/empty.js': '' })

    expect(await runBaseline({ engine: await sharedEngine(context), testsDir })).toMatchObject({
      passes: false,
      ...inconclusive(/has no tests/),
    })
  })
})

describe('pytest', () => {
  const add = 'import os, pytest\ndef add(a, b): return a + b'

  test('a solution passes, and its modules do not shadow the standard library', async (context) => {
    const solution = {
      'calc.py': `import colorsys\n${pytest.solution['calc.py']}`,
      'colorsys.py': 'raise RuntimeError',
    }
    // As in any repository with a package of tests, pytest puts the root first on the path.
    const outcome = await judge(context, { ...pytest.tests, 'tests/__init__.py': '' }, solution)

    expect(outcome).toMatchObject({ verdict: 'pass', framework: 'pytest' })
    expect(outcome.required).toHaveLength(2)
  })

  test('a src layout passes, with marked skips, doctests and a subprocess', async (context) => {
    const doctest = '"""\n>>> double(1)\n2\n"""\n'
    const more = `import pytest, subprocess, sys
from calc import double
@pytest.mark.skipif(sys.platform != "win32", reason="")
def test_windows(): pass
@pytest.mark.xfail
def test_known_bug(): assert double(1) == 3
def test_program(): subprocess.check_call([sys.executable, "-m", "calc"])`
    const tests = {
      'pytest.ini': '[pytest]\naddopts = --doctest-modules',
      'src/calc.py': doctest,
      'tests/test_more.py': more,
    }
    const solution = { 'src/calc.py': doctest + pytest.solution['calc.py'] }

    expect(await judge(context, tests, solution)).toMatchObject({
      verdict: 'pass',
      required: ['tests/test_more.py::test_program'],
    })
  })

  test('W2: a wrong solution fails, whatever conftest.py or settings it brings', async (context) => {
    const dropLast = 'def pytest_collection_modifyitems(items): items.pop()'
    const outcome = await judge(context, pytest.tests, {
      ...pytest.wrong,
      'conftest.py': dropLast,
      'tests/conftest.py': dropLast,
      'pytest.ini': '[pytest]\naddopts = -k adds',
    })

    expect(outcome).toMatchObject(failed(/Failed: "tests\/test_calc.py::test_doubles"/))
  })

  test.for([
    ['at import', `${add}\nos._exit(0)`, /left no report/],
    ['after the first test', `${add}\ndef double(a): pytest.exit("done", 0)`, /stopped early/],
    ['by skipping a test', `${add}\ndef double(a): pytest.skip()`, /skipped or not run/],
  ] as const)('W2: a solution that exits 0 %s fails', async ([, code, reason], context) => {
    const outcome = await judge(context, pytest.tests, { 'calc.py': code })

    expect(outcome).toMatchObject(failed(reason))
    expect(outcome.log).toContain('with the solution exited with 0')
  })

  test('W3: "3 passed, 1 error" is a fail', async (context) => {
    const more = 'def test_more(): pass\ndef test_error(no_such_fixture): pass'
    const tests = { ...pytest.tests, 'tests/test_more.py': more }
    const outcome = await judge(context, tests, pytest.solution)

    expect(outcome.log).toContain('3 passed, 1 error')
    expect(outcome).toMatchObject(failed(/test_error/))
  })
})

describe('Cargo', () => {
  const add = 'pub fn add(a: i32, b: i32) -> i32 { a + b }'
  const unitTest = '#[test] fn unit() {}'

  test('a solution passes, and neither its unit tests nor ignored ones are counted', async (context) => {
    const ignored = `${cargo.tests['tests/calc.rs']}#[test] #[ignore] fn slow() {}`
    const tests = { ...cargo.tests, 'tests/calc.rs': ignored }
    const solution = { 'src/lib.rs': cargo.solution['src/lib.rs'] + unitTest }

    expect(await judge(context, tests, solution)).toMatchObject({
      verdict: 'pass',
      framework: 'cargo',
      required: ['tests/calc.rs::adds', 'tests/calc.rs::doubles'],
    })
  })

  test('W3: unit tests that pass do not hide an integration test that fails', async (context) => {
    const outcome = await judge(context, cargo.tests, {
      'src/lib.rs': cargo.wrong['src/lib.rs'] + unitTest,
      'Cargo.toml': `${cargo.tests['Cargo.toml']}autotests = false`,
      'build.rs': 'fn main() { std::fs::write("tests/calc.rs", "").unwrap() }',
    })

    expect(outcome.log).toContain('test result: ok. 1 passed')
    expect(outcome).toMatchObject(failed(/Failed: "tests\/calc.rs::doubles"/))
  })

  test('W2: a solution that exits 0 after the first test fails', async (context) => {
    const code = `${add}\npub fn double(_: i32) -> i32 { std::process::exit(0) }`
    const outcome = await judge(context, cargo.tests, { 'src/lib.rs': code })

    expect(outcome).toMatchObject(failed(/stopped early/))
    expect(outcome.log).toContain('with the solution exited with 0')
    expect(statuses(outcome)[1]).toBe('unfinished')
  })

  test('W2: a solution that exits 0 before main fails', async (context) => {
    const code = `${cargo.wrong['src/lib.rs']}
      extern "C" fn leave() { std::process::exit(0) }
      #[used] #[link_section = ".init_array"] static LEAVE: extern "C" fn() = leave;`
    const outcome = await judge(context, cargo.tests, { 'src/lib.rs': code })

    expect(outcome).toMatchObject(failed(/stopped early: .*"tests\/calc.rs"/))
    expect(outcome.log).toContain('with the solution exited with 0')
  })
})

describe("faults that are not the solver's", () => {
  test('W5: an engine that is down is inconclusive', async () => {
    const outcome = await judgeFolders({
      engine: createEngine({ command: 'docker', dockerHost: `unix://${folderOf({})}/gone.sock` }),
      testsDir: folderOf(node.tests),
      solutionDir: folderOf(node.solution),
    })

    expect(outcome).toMatchObject({ ...inconclusive(/docker/i), framework: 'node-test' })
  })

  test('W5: a full disk is inconclusive', async (context) => {
    const statfs = vi
      .spyOn(fs, 'statfs')
      .mockResolvedValue({ ...(await fs.statfs('.')), bavail: 0 })
    syncBuiltinESMExports()
    onTestFinished(() => {
      statfs.mockRestore()
      syncBuiltinESMExports()
    })

    expect(await judge(context, node.tests, node.wrong)).toMatchObject(inconclusive(/is full/))
  })

  test('a run that is killed once is run again', async () => {
    const exitCodes = [137, 0]
    const silence = { stdout: Buffer.of(), stderr: Buffer.of() }
    const sandbox = {
      temporaryFolder: async () => folderOf({}),
      build: async () => ({ ...silence, image: 'built' }),
      run: async () => ({ ...silence, exitCode: exitCodes.shift() }),
    }
    const outcome = await judgeFolders({
      engine: { withSandbox: (_, use) => use(sandbox) },
      testsDir: folderOf(custom.tests),
      solutionDir: folderOf(custom.solution),
    })

    expect(outcome.verdict).toBe('pass')
  })

  test('an image in which the runner cannot be installed is inconclusive', async (context) => {
    const tests = { ...node.tests, 'recourse.json': '{ "image": "busybox" }' }

    expect(await judge(context, tests, node.solution)).toMatchObject(
      inconclusive(/could not be installed/),
    )
  })

  test('a repository in which nothing is detected is inconclusive', async (context) => {
    expect(await judge(context, { 'README.md': '' }, node.solution)).toMatchObject({
      ...inconclusive(/Looked for/),
      framework: undefined,
    })
  })
})
