import type { z } from 'zod'
import type { Files } from '../../engine/types.js'
import { WORK } from '../folders.js'

/** `skipped` covers todo and expected failures. `unfinished` is a test that gave no result. */
export type TestStatus = 'passed' | 'failed' | 'skipped' | 'unfinished'

/** An id is the test's file, then its suites and name, with `::` between them. */
export type TestResult = { id: string; status: TestStatus }

export type ReportedTest = TestResult & {
  file: string
  /** Whether the runner says that a mark on the test itself skipped it. */
  marked?: boolean
}

/** One run, in the same terms for every runner. Paths are relative to the repository. */
export type TestReport = {
  tests: ReportedTest[]
  /** Every test file that the runner took up, with or without tests in it. */
  files: string[]
  /** What did not compile, load or run to its end, and so may hold tests that have no name here. */
  broken: string[]
}

export function relativePath(path: string): string {
  return path.startsWith(`${WORK}/`) ? path.slice(WORK.length + 1) : path
}

export function testOf(file: string, titles: string[], status: TestStatus): ReportedTest {
  return { id: [file, ...titles].join('::'), file, status }
}

/** Numbers the tests that share a name, so that one cannot answer for another. */
export function reportOf(tests: ReportedTest[], files: string[], broken: string[]): TestReport {
  const counts = new Map<string, number>()
  const numbered = tests.map((test) => {
    const count = (counts.get(test.id) ?? 0) + 1
    counts.set(test.id, count)
    return count === 1 ? test : { ...test, id: `${test.id} #${count}` }
  })
  return {
    tests: numbered,
    files: [...new Set([...files, ...tests.map(({ file }) => file)])],
    broken: [...new Set(broken)],
  }
}

export function textOf(files: Files, name: string): string | undefined {
  const bytes = files.get(name)
  return bytes && new TextDecoder().decode(bytes)
}

export function linesOf(files: Files, name: string): string[] | undefined {
  return textOf(files, name)?.split('\n').filter(Boolean)
}

/** The solution could write to a report, so one that does not fit counts as none, and not as an error. */
export function parseJson<T>(schema: z.ZodType<T>, text: string | undefined): T | undefined {
  try {
    return schema.parse(JSON.parse(text ?? ''))
  } catch {
    return undefined
  }
}
