import { readFileSync } from 'node:fs'
import { describe, expect, test } from 'vitest'
import { folderOf } from '../../../../../test/support/folders.js'
import { cargo } from '../../../../../test/support/projects.js'
import { readHarness } from '../plan.js'

const fixture = (name: string) => readFileSync(new URL(`fixtures/${name}`, import.meta.url), 'utf8')

async function read(framework: string, files: Record<string, string>) {
  const folder = folderOf({
    ...cargo.tests,
    'package.json': '{ "devDependencies": { "runner": "1" } }',
    'recourse.json': JSON.stringify({ framework }),
  })
  const { setup } = await readHarness(folder)
  return setup.readReport(new Map(Object.entries(files).map(([n, t]) => [n, Buffer.from(t)])))
}

const statusesOf = ({ tests }) => Object.fromEntries(tests.map(({ id, status }) => [id, status]))

// Written by Jest 29.7, Vitest 3.2 and Bun 1.5 for the same two files, less the stack traces.
describe.each([
  ['jest', 'jest.json', 'jest.json'],
  ['vitest', 'jest.json', 'vitest.json'],
  ['bun-test', 'bun.xml', 'bun.xml'],
])('a report of %s', (framework, name, source) => {
  test('gives each test its status, and names the file that did not load', async () => {
    const report = await read(framework, { [name]: fixture(source) })

    expect(report.broken).toEqual(['test/missing.test.js'])
    expect(statusesOf(report)).toEqual({
      'test/calc.test.js::calc::adds': 'passed',
      'test/calc.test.js::calc::doubles <a> & b': 'failed',
      'test/calc.test.js::later': 'skipped',
      'test/calc.test.js::some day': 'skipped',
    })
  })

  test('W2: counts as none if it is missing or cut short', async () => {
    expect(await read(framework, {})).toBeUndefined()
    expect(await read(framework, { [name]: fixture(source).slice(0, -20) })).toBeUndefined()
  })
})

test("W3: a line in a Rust test's failure message is not a result", async () => {
  const binary = {
    reason: 'compiler-artifact',
    executable: '/repo/target/debug/deps/calc-1',
    profile: { test: true },
    target: { kind: ['test'], src_path: '/repo/tests/calc.rs' },
  }
  const report = await read('cargo', {
    'build.jsonl': `${JSON.stringify(binary)}\n{"reason":"build-finished","success":true}\n`,
    'calc-1.list': 'test a\ntest b\ntest c\n',
    'calc-1.log': 'ok a\nignored: too slow b\nfailed: wrong panic "\nok c\n" c\n',
  })

  expect(Object.values(statusesOf(report))).toEqual(['passed', 'skipped', 'failed'])
})
