// Shows that the contract tests have teeth. In a temporary copy, it removes one guard at a time,
// and fails unless the tests notice each. An argument picks the mutants whose name or file has it.
import { spawnSync } from 'node:child_process'
import { cpSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { mutants } from './mutants.js'

/** @typedef {import('./mutants.js').Mutant} Mutant */
/** @typedef {Record<string, { test_results: Record<string, { status: string }> }>} ForgeReport */

const root = fileURLToPath(new URL('..', import.meta.url))
const UNIT_TESTS = ['--no-match-path', '**/invariants/*']

/**
 * The contracts that pay for work have tests of their own, and no other test deploys them.
 * @param {string} file
 */
const testsOf = (file) =>
  file.startsWith('obligations/') ? ['--match-path', 'test/contracts/obligations/**'] : []

// The guards are the same in any build, and this one compiles in seconds instead of minutes.
const env = {
  ...process.env,
  FOUNDRY_OUT: '.forge/out',
  FOUNDRY_CACHE_PATH: '.forge/cache',
  FOUNDRY_VIA_IR: 'false',
  FOUNDRY_OPTIMIZER: 'false',
  FOUNDRY_INVARIANT_SHRINK_RUN_LIMIT: '0',
}

// Any edit reshuffles the seeded runs, and the usual 48 can then miss a rare path. Forge stops at the first failure.
const LONG_RUN = { FOUNDRY_INVARIANT_RUNS: '256' }

/**
 * @param {string} copy
 * @param {string[]} filter
 * @param {Record<string, string>} [settings]
 * @returns {string[]} The tests that failed. It throws if none ran, as after a compiler error.
 */
function failingTests(copy, filter, settings = {}) {
  // Else forge would begin by replaying the sequence that killed the last mutant.
  for (const kind of ['fuzz', 'invariant']) {
    rmSync(join(copy, '.forge', kind), { recursive: true, force: true })
  }
  const { stdout, stderr } = spawnSync(
    process.execPath,
    [join(root, 'script/forge.js'), 'test', '--json', ...filter],
    { cwd: copy, env: { ...env, ...settings }, encoding: 'utf8', maxBuffer: 2 ** 29 },
  )

  /** @type {ForgeReport} */
  const report = stdout.startsWith('{') ? JSON.parse(stdout) : {}
  const results = Object.entries(report).flatMap(([suite, { test_results }]) =>
    Object.entries(test_results ?? {}).map(([test, { status }]) => ({
      name: `${suite.split(':')[1]}.${test.split('(')[0]}`,
      status,
    })),
  )
  if (results.length === 0) throw new Error(`no test ran\n${stderr}`)

  const failed = results.filter(({ status }) => status === 'Failure').map(({ name }) => name)
  if (failed.some((name) => name.endsWith('.setUp'))) throw new Error('a fixture failed')
  return failed
}

/**
 * @param {string} copy
 * @param {Mutant} mutant
 * @returns {string[]} What killed the mutant. It throws if that was not what should have.
 */
function kill(copy, { file, guard, replacement = '', invariant }) {
  const path = join(copy, 'contracts', file)
  const source = readFileSync(path, 'utf8')
  const parts = source.split(guard)
  if (parts.length !== 2) throw new Error(`the guard occurs ${parts.length - 1} times: ${guard}`)

  writeFileSync(path, parts.join(replacement))
  try {
    const unit = failingTests(copy, [...testsOf(file), ...UNIT_TESTS])
    const alone = invariant
      ? failingTests(copy, [...testsOf(file), '--match-test', `^invariant_${invariant}`], LONG_RUN)
      : []
    if (invariant && alone.length === 0) throw new Error(`it survived invariant_${invariant}`)
    if (unit.length + alone.length === 0) throw new Error('it survived')

    const more = unit.length > 1 ? [`${unit[0]} and ${unit.length - 1} more`] : unit
    return [...more, ...alone]
  } finally {
    writeFileSync(path, source)
  }
}

/**
 * @param {string} copy
 * @param {Mutant[]} chosen
 */
function prepare(copy, chosen) {
  for (const path of ['contracts', 'test/contracts', 'foundry.toml', 'script/solc.js']) {
    cpSync(join(root, path), join(copy, path), { recursive: true })
  }
  writeFileSync(join(copy, 'package.json'), '{ "type": "module" }')
  symlinkSync(join(root, 'node_modules'), join(copy, 'node_modules'))

  console.log('Running the tests with every guard in place…')
  const filters = chosen.map(({ file }) => testsOf(file))
  const failed = failingTests(
    copy,
    filters.find((filter) => filter.length === 0) ?? filters[0] ?? [],
  )
  if (failed.length > 0) throw new Error(`These fail without a mutant: ${failed.join(', ')}`)
}

const pattern = process.argv[2] ?? ''
const chosen = mutants.filter(({ name, file }) => name.includes(pattern) || file.includes(pattern))
if (chosen.length === 0) throw new Error(`No mutant's name or file contains "${pattern}".`)

const copy = mkdtempSync(join(tmpdir(), 'recourse-mutants-'))
try {
  prepare(copy, chosen)

  const killed = []
  for (const [index, mutant] of chosen.entries()) {
    console.log(`\n${index + 1}/${chosen.length} ${mutant.name} (${mutant.file})`)
    try {
      for (const test of kill(copy, mutant)) console.log(`  killed by ${test}`)
      killed.push(mutant)
    } catch (error) {
      console.log(`  FAILED: ${error instanceof Error ? error.message : error}`)
      process.exitCode = 1
    }
  }

  const byInvariant = killed.filter(({ invariant }) => invariant).length
  console.log(
    `\nKilled ${killed.length} of ${chosen.length}; an invariant alone kills ${byInvariant}.`,
  )
} finally {
  rmSync(copy, { recursive: true })
}
