import * as z from 'zod'
import type { Files } from '../../engine/types.js'
import { parseJson, relativePath, reportOf, type TestReport, testOf, textOf } from './report.js'

const reportSchema = z.object({
  testResults: z.array(
    z.object({
      name: z.string().transform(relativePath),
      status: z.string(),
      assertionResults: z.array(
        z.object({
          ancestorTitles: z.array(z.string()),
          title: z.string(),
          status: z.enum(['passed', 'failed', 'skipped']).catch('skipped'),
        }),
      ),
    }),
  ),
})

/** Vitest writes the same format. Both write it only after the last test. */
export function readJestReport(files: Files): TestReport | undefined {
  const suites = parseJson(reportSchema, textOf(files, 'jest.json'))?.testResults
  if (!suites) return undefined

  const tests = suites.flatMap(({ name, assertionResults }) =>
    assertionResults.map(({ ancestorTitles, title, status }) =>
      testOf(name, [...ancestorTitles.filter(Boolean), title], status),
    ),
  )
  const broken = suites.filter(
    ({ status, assertionResults }) =>
      status === 'failed' && assertionResults.every((test) => test.status !== 'failed'),
  )
  const names = (list: typeof suites) => list.map(({ name }) => name)
  return reportOf(tests, names(suites), names(broken))
}
