import { symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { folderOf } from '../../../../test/support/folders.js'
import { cargo, node, pytest } from '../../../../test/support/projects.js'
import { selectOverlay } from './overlay.js'
import { planTests, readHarness } from './plan.js'
import { readTree } from './tree.js'

const manifest = (test: string, ...packages: string[]) => ({
  'package.json': JSON.stringify({
    scripts: { test },
    devDependencies: Object.fromEntries(packages.map((name) => [name, '1'])),
  }),
})
const config = (settings: object) => ({ 'recourse.json': JSON.stringify(settings) })
const filled = (paths: string[]) => Object.fromEntries(paths.map((path) => [path, 'solved']))

async function supplied(testsDir: string, solutionDir: string) {
  const { tests, plan, setup } = await readHarness(testsDir)
  const overlay = await selectOverlay(tests, await readTree(solutionDir, 'solution'), {
    solutionPaths: plan.solutionPaths,
    protectedPaths: setup.protectedPaths,
  })
  return [...overlay.supplied.entries.keys()].sort()
}

describe('what comes from the solution', () => {
  test.each([
    [
      'JavaScript',
      manifest('node --import ./register.js --test'),
      'index.js lib/a.js packages/a/src/b.ts src/config.js src/data.json',
      `package.json src/package.json package-lock.json .npmrc src/.babelrc jest.config.js test.js
      register.js test/helper.js src/a.test.ts src/__mocks__/fs.js src/__snapshots__/a.snap
      src/node_modules/assert/index.js src/Dockerfile recourse.json`,
    ],
    [
      'Python',
      pytest.tests,
      'calc.py calc/__init__.py src/calc/data.csv',
      `conftest.py src/calc/conftest.py tests/helper.py calc/test_a.py sitecustomize.py pytest.py
      src/_pytest/main.py src/a.pth src/a.dist-info/entry_points.txt setup.py pyproject.toml uv.lock`,
    ],
    [
      'Rust',
      { ...cargo.tests, 'crates/a/Cargo.toml': '', 'libs/b/Cargo.toml': '[lib]\npath = "b.rs"' },
      'crates/a/src/lib.rs libs/b/b.rs src/lib.rs src/tests/mod.rs',
      `Cargo.toml src/Cargo.toml Cargo.lock build.rs src/build.rs .cargo/config.toml tests/calc.rs
      tests/src/a.rs crates/a/tests/b.rs rust-toolchain.toml`,
    ],
  ])('W2: in %s, code does and the harness does not', async (_, tests, code, harness) => {
    const solution = folderOf(filled(`${code} ${harness}`.split(/\s+/)))
    const testsDir = folderOf({ ...tests, 'register.js': '' })

    expect(await supplied(testsDir, solution)).toEqual(code.split(' '))
  })

  test('a file that the test script compiles is code, and one that it runs is not', async () => {
    const script = 'node build.js && esbuild src/a.ts && eslint -c lint.js index.js && node --test'
    const paths = ['build.js', 'index.js', 'lint.js', 'src/a.ts']
    const tests = { ...manifest(script), ...Object.fromEntries(paths.map((path) => [path, ''])) }

    expect(await supplied(folderOf(tests), folderOf(filled(paths)))).toEqual([
      'index.js',
      'src/a.ts',
    ])
  })

  test('solutionPaths replaces the defaults, and hands over a protected file only by name', async () => {
    const tests = { ...node.tests, ...config({ solutionPaths: ['./app/', 'site.config.js'] }) }
    const solution = filled(['app/a.js', 'app/a.test.js', 'site.config.js', 'src/calc.js'])

    expect(await supplied(folderOf(tests), folderOf(solution))).toEqual([
      'app/a.js',
      'site.config.js',
    ])
  })

  test('no link is followed, in either folder', async () => {
    const outside = folderOf({ 'secret.js': '', ...config({}) })
    const testsDir = folderOf(node.tests)
    const solutionDir = folderOf(filled(['lib/calc.test.js/x', 'lib/a.js', 'index.js']))
    symlinkSync(outside, join(solutionDir, 'src'))
    symlinkSync(join(outside, 'secret.js'), join(solutionDir, 'secret.js'))
    symlinkSync('test', join(testsDir, 'lib'))

    expect(await supplied(testsDir, solutionDir)).toEqual(['index.js'])

    symlinkSync(join(outside, 'recourse.json'), join(testsDir, 'recourse.json'))
    await expect(planTests(testsDir)).rejects.toThrow(/is a link/)
  })
})
