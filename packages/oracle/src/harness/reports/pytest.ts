import * as z from 'zod'
import type { Files } from '../../engine/types.js'
import { parseJson, reportOf, type TestReport, textOf } from './report.js'

// A plugin may bring an outcome of its own, such as `rerun`. That is no pass.
const statusSchema = z.enum(['passed', 'failed', 'skipped', 'unfinished']).catch('unfinished')
const reportSchema = z.object({
  tests: z.array(z.tuple([z.string(), statusSchema])),
  broken: z.array(z.string()),
  marked: z.array(z.string()),
})

export function readPytestReport(files: Files): TestReport | undefined {
  const report = parseJson(reportSchema, textOf(files, 'pytest.json'))
  if (!report) return undefined

  const marked = new Set(report.marked)
  const tests = report.tests.map(([id, status]) => ({
    id,
    status,
    file: id.split('::')[0] ?? id,
    marked: marked.has(id),
  }))
  const broken = report.broken.map((id) => id || '.')
  return reportOf(tests, broken, broken)
}
