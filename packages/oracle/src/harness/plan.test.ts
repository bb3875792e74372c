import { InvalidInputError } from '@recourse/core'
import { describe, expect, test } from 'vitest'
import { folderOf } from '../../../../test/support/folders.js'
import { cargo, custom, node, pytest, type Tree } from '../../../../test/support/projects.js'
import { planTests, readHarness } from './plan.js'

const manifest = (test: string, ...packages: string[]) => ({
  'package.json': JSON.stringify({
    scripts: { test },
    devDependencies: Object.fromEntries(packages.map((name) => [name, '1'])),
  }),
})
const config = (settings: object) => ({ 'recourse.json': JSON.stringify(settings) })

describe('detection', () => {
  const withSerde = `${cargo.tests['Cargo.toml']}[dependencies]\nserde = "1"`

  test.each<[string, string, string, Tree]>([
    ['cargo', 'cargo', 'cargo fetch', { ...cargo.tests, 'Cargo.toml': withSerde }],
    ['pytest', 'pip', '-r requirements.txt', { ...pytest.tests, 'requirements.txt': '' }],
    ['pytest', 'uv', 'uv sync --frozen', { ...pytest.tests, 'uv.lock': '' }],
    ['pytest', 'poetry', 'install --no-root', { ...pytest.tests, 'poetry.lock': '' }],
    ['bun-test', 'bun', 'oven/bun', { 'a.test.ts': "import { test } from 'bun:test'" }],
    ['jest', 'bun', 'bun install', { ...manifest('jest', 'jest'), 'bun.lock': '' }],
    ['jest', 'npm', 'npm ci', { ...manifest('npm run unit', 'jest'), 'package-lock.json': '' }],
    ['vitest', 'pnpm', 'pnpm install', { ...manifest('vitest', 'vitest'), 'pnpm-lock.yaml': '' }],
    ['node-test', 'npm', 'npm install', manifest('tsc && node --test dist', 'jest', 'typescript')],
  ])('%s with %s is detected', async (framework, installer, step, files) => {
    expect(await planTests(folderOf(files))).toMatchObject({
      framework,
      installer,
      custom: false,
      dockerfile: expect.stringContaining(step),
    })
  })

  test('a custom Dockerfile takes priority', async () => {
    expect(await planTests(folderOf({ ...cargo.tests, ...custom.tests }))).toMatchObject({
      custom: true,
      dockerfile: custom.tests['arkhai_tests.dockerfile'],
    })
  })

  test('without dependencies the build gets no network, and without a lock file a warning', async () => {
    for (const { tests } of [node, cargo]) {
      expect((await readHarness(folderOf(tests))).setup).toMatchObject({ network: false })
    }
    const { warnings } = await planTests(folderOf(manifest('jest', 'jest')))
    expect(warnings).toEqual([expect.stringMatching(/lock file/)])
  })

  test.each([
    ['node --import tsx --test --test-reporter=dot t/*.ts', /tsx --test --require=.*json t\/\*.ts/],
    ['TZ=UTC jest -c jest.ci.js --maxWorkers=4', /TZ=UTC jest --ci .*json -c jest.ci.js\n/],
    ['tsc && vitest run src', /tsc && vitest run --run .*json src/],
  ])('the test script %s keeps its own options', async (script, command) => {
    const { setup } = await readHarness(folderOf(manifest(script, 'any')))
    expect(setup.scripts['run.sh']).toMatch(command)
  })

  test('a test script is followed into the script that starts the runner', async () => {
    const scripts = {
      test: 'npm run lint && npm run unit -- a',
      lint: 'eslint',
      unit: 'TZ=UTC jest',
    }
    const files = { 'package.json': JSON.stringify({ scripts, devDependencies: { jest: '1' } }) }
    const { setup } = await readHarness(folderOf(files))

    expect(setup.scripts['run.sh']).toMatch(/^npm run lint && TZ=UTC jest --ci .*json a$/m)
  })

  test("pip installs the project's dependencies beside a list, and never the project", async () => {
    const files = {
      'requirements-dev.txt': 'pytest',
      'pyproject.toml': `[project]\nname = "my_calc"\ndependencies = ["six"]
        optional-dependencies.dev = ["My-Calc[extra]"]`,
    }
    const { plan, setup } = await readHarness(folderOf({ ...pytest.tests, ...files }))

    expect(plan.dockerfile).toContain('-r requirements-dev.txt -r /recourse/requirements.txt')
    expect(setup.scripts['requirements.txt']).toBe('six')
  })

  test.each<[Tree, RegExp]>([
    [{ 'README.md': '' }, /Looked for.*arkhai_tests.*Cargo.*Jest.*pytest/s],
    [{ 'Cargo.toml': cargo.tests['Cargo.toml'], 'src/lib.rs': '' }, /integration tests/],
    [manifest('jest'), /jest, which package.json lacks/],
    [manifest('jest a && jest b', 'jest'), /more than once/],
    [manifest('node --test --test-force-exit'), /--test-force-exit/],
    [{ ...cargo.tests, 'Cargo.toml': '[[test]]\nharness = false' }, /harness = false/],
    [{ 'package.json': '{' }, /"package.json" is not JSON/],
    [{ 'arkhai_tests.dockerfile': 'RUN true' }, /FROM must come first/],
    [{ ...node.tests, ...config({ framework: 'cargo' }) }, /no tests for cargo/],
    [{ ...node.tests, ...config({ paths: [] }) }, /recourse.json.*"paths"/],
    [{ ...node.tests, ...config({ solutionPaths: ['../x'] }) }, /inside the repository/],
    [{ ...node.tests, ...config({ requiredTests: [] }) }, /requiredTests/],
    [{ ...node.tests, ...config({ image: 'node\nRUN true' }) }, /must name an image/],
  ])('a repository that cannot be run is refused with the cause: %#', async (files, cause) => {
    const planning = planTests(folderOf(files))
    await expect(planning).rejects.toThrow(cause)
    await expect(planning).rejects.toBeInstanceOf(InvalidInputError)
  })

  const text = '{\r\n"framework": "pytest", "image": "python:3.12", "requiredTests": ["é"]\r\n}'
  test.each([
    ['UTF-8 with a mark', Buffer.from(`\uFEFF${text}`)],
    ['UTF-16', Buffer.from(`\uFEFF${text}`, 'utf16le')],
    ['big-endian UTF-16', Buffer.from(`\uFEFF${text}`, 'utf16le').swap16()],
    ['UTF-16 without a mark', Buffer.from(text, 'utf16le')],
  ])('recourse.json is read in %s', async (_, bytes) => {
    const folder = folderOf({ ...node.tests, ...pytest.tests, 'recourse.json': bytes })
    expect(await planTests(folder)).toMatchObject({
      framework: 'pytest',
      requiredTests: ['é'],
      dockerfile: expect.stringMatching(/^FROM python:3.12\n/),
    })
  })
})
