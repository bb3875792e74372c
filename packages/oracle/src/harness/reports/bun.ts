import { Parser } from 'htmlparser2'
import type { Files } from '../../engine/types.js'
import { type ReportedTest, reportOf, type TestReport, testOf, textOf } from './report.js'

/** Bun's name for the test that stands in for a file that did not load. */
const LOAD_ERROR = '(unhandled error)'
const MAX_DEPTH = 100

/** JUnit's XML, with a suite for each file and one inside it for each `describe`. */
export function readBunReport(files: Files): TestReport | undefined {
  const tests: ReportedTest[] = []
  const broken: string[] = []
  const suites: string[] = []
  let current: ReportedTest | undefined
  let whole = false

  const parser = new Parser(
    {
      onopentag(tag, { name = '' }) {
        if (tag === 'testsuite') suites.push(name)
        if (tag === 'testcase') {
          const [file = '', ...titles] = suites.slice(0, MAX_DEPTH)
          current = testOf(file, [...titles, name], 'passed')
          if (name === LOAD_ERROR) broken.push(file)
          else tests.push(current)
        }
        if (current && (tag === 'failure' || tag === 'error')) current.status = 'failed'
        if (current?.status === 'passed' && tag === 'skipped') current.status = 'skipped'
      },
      onclosetag(tag, implied) {
        if (tag === 'testcase') current = undefined
        if (tag === 'testsuite') suites.pop()
        if (tag === 'testsuites') whole = !implied
      },
    },
    { xmlMode: true },
  )
  parser.end(textOf(files, 'bun.xml'))
  return whole ? reportOf(tests, broken, broken) : undefined
}
