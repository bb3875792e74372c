import { posix } from 'node:path'
import { readText } from './documents.js'
import type { ReportedTest } from './reports/report.js'
import { filesOf, hasFile, type Tree } from './tree.js'

/** Who skipped a test. `unknown` is for a file that skips tests in a way that only a run can follow. */
export type SkipSource = 'tests' | 'solution' | 'unknown'

const ANY_SKIP = /skip|todo|xfail|runIf|\.if\(|\.only\b|\bx(it|test|describe)\b/i
const MARKED_TITLES = [
  // test.skip('title'
  /(?:\.skip|\.todo|\bxit|\bxtest|\bxdescribe)\(\s*(['"`])(.{1,300}?)\1/g,
  // test('title', { skip: true }
  /\(\s*(['"`])([^'"`\n]{1,300})\1\s*,\s*\{[^{}]{0,200}\b(?:skip|todo):\s*(?:true\s*[,}]|['"`])/g,
]

/** The file itself, or else what it may have been compiled from. */
async function sourceOf(tests: Tree, file: string): Promise<string> {
  const { name } = posix.parse(file)
  const paths = hasFile(tests, file)
    ? [file]
    : filesOf(tests).filter((path) => posix.parse(path).name === name)
  return (await Promise.all(paths.map((path) => readText(tests, path)))).join('\n')
}

/** Reads the answer from the test repository's files, for a test that the baseline could not load. */
export function createSkipReader(tests: Tree): (test: ReportedTest) => Promise<SkipSource> {
  async function read(file: string) {
    const source = await sourceOf(tests, file)
    const marks = MARKED_TITLES.flatMap((pattern) => [...source.matchAll(pattern)])
    return { titles: new Set(marks.map((mark) => mark[2])), skips: ANY_SKIP.test(source) }
  }
  const files = new Map<string, Awaited<ReturnType<typeof read>>>()

  return async ({ id, file, marked }) => {
    if (marked) return 'tests'
    const found = files.get(file) ?? (await read(file))
    files.set(file, found)
    if (id.split('::').some((title) => found.titles.has(title))) return 'tests'
    return found.skips ? 'unknown' : 'solution'
  }
}
