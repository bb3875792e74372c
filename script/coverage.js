// Prints how much of contracts/ the unit tests reach, and fails under 95% of its branches.
import { spawnSync } from 'node:child_process'
import { mkdtempSync, readFileSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'

const MIN_BRANCH_PERCENT = 95
const root = fileURLToPath(new URL('..', import.meta.url))

/** @typedef {{ hit: number, found: number }} Count */
/** @typedef {{ path: string, lines: Count, branches: Count }} Coverage */

/**
 * The invariants are left out, so that a branch counts only if a test aims at it.
 * @returns {string} An LCOV report.
 */
function measure() {
  const folder = mkdtempSync(join(tmpdir(), 'recourse-coverage-'))
  const report = join(folder, 'lcov.info')
  const options = ['--no-match-path', '**/invariants/*', '--report', 'lcov']
  try {
    const { status, stdout, stderr } = spawnSync(
      process.execPath,
      ['script/forge.js', 'coverage', ...options, '--report-file', report],
      { cwd: root, encoding: 'utf8' },
    )
    if (status !== 0) throw new Error(`forge coverage failed.\n${stdout}\n${stderr}`)
    return readFileSync(report, 'utf8')
  } finally {
    rmSync(folder, { recursive: true })
  }
}

/**
 * @param {string} record One file's part of an LCOV report.
 * @returns {Coverage}
 */
function parse(record) {
  /** @param {string} key */
  const field = (key) => record.match(new RegExp(`^${key}:(.*)$`, 'm'))?.[1] ?? ''
  return {
    path: field('SF'),
    lines: { hit: Number(field('LH')), found: Number(field('LF')) },
    branches: { hit: Number(field('BRH')), found: Number(field('BRF')) },
  }
}

/** @param {Count[]} counts */
function sum(counts) {
  return counts.reduce((a, b) => ({ hit: a.hit + b.hit, found: a.found + b.found }))
}

/** @param {Count} count */
function format({ hit, found }) {
  return (found === 0 ? '-' : `${((100 * hit) / found).toFixed(1)}% (${hit}/${found})`).padStart(20)
}

console.log('Running the unit tests with coverage…')
const files = measure()
  .split('end_of_record')
  .map(parse)
  .filter(({ path }) => path.startsWith('contracts/'))
if (files.length === 0) throw new Error('The coverage report has no file under contracts/.')

const total = {
  path: 'Total',
  lines: sum(files.map((file) => file.lines)),
  branches: sum(files.map((file) => file.branches)),
}
const width = Math.max(...files.map(({ path }) => path.length))
console.log('File'.padEnd(width) + 'Lines'.padStart(20) + 'Branches'.padStart(20))
for (const { path, lines, branches } of [...files, total]) {
  console.log(path.padEnd(width) + format(lines) + format(branches))
}

const { hit, found } = total.branches
if (found === 0 || 100 * hit < MIN_BRANCH_PERCENT * found) {
  console.error(`Branch coverage is under ${MIN_BRANCH_PERCENT}%.`)
  process.exitCode = 1
}
