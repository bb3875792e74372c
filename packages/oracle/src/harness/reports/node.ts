import * as z from 'zod'
import type { Files } from '../../engine/types.js'
import {
  linesOf,
  parseJson,
  relativePath,
  reportOf,
  type TestReport,
  testOf,
  textOf,
} from './report.js'

const reportSchema = z.array(
  z.object({
    file: z.string().transform((file) => relativePath(file.replace(/^file:\/\//, ''))),
    titles: z.array(z.string()),
    suite: z.boolean(),
    skipped: z.boolean(),
    passed: z.boolean(),
  }),
)

export function readNodeReport(files: Files): TestReport | undefined {
  const events = parseJson(reportSchema, textOf(files, 'node.json'))
  if (!events) return undefined
  const started = (linesOf(files, 'started.txt') ?? []).map(relativePath)
  const finished = new Set(linesOf(files, 'finished.txt')?.map(relativePath))
  const broken = started.filter((file) => !finished.has(file))

  const tests = events.flatMap(({ file, titles, suite, skipped, passed }) => {
    // Node makes up a test for a file that had none, or whose process failed.
    const isFile = titles.length === 1 && relativePath(titles[0] ?? '') === file
    if (isFile && !passed) broken.push(file)
    if (isFile || (suite && !skipped)) return []
    return testOf(file, titles, skipped ? 'skipped' : passed ? 'passed' : 'failed')
  })
  // Without a process for each file, nothing witnessed that the tests ran to their end.
  if (started.length === 0 && tests.length > 0) return undefined
  return reportOf(tests, started, broken)
}
