import { posix } from 'node:path'
import * as z from 'zod'
import type { Files } from '../../engine/types.js'
import {
  linesOf,
  parseJson,
  type ReportedTest,
  relativePath,
  type TestReport,
  type TestStatus,
  testOf,
} from './report.js'

const binarySchema = z.object({
  reason: z.literal('compiler-artifact'),
  executable: z.string().transform((path) => posix.basename(path)),
  profile: z.object({ test: z.literal(true) }),
  target: z.object({ kind: z.array(z.string()), src_path: z.string().transform(relativePath) }),
})
const endSchema = z.object({ reason: z.literal('build-finished'), success: z.boolean() })

/** A record is `ok NAME`, or `failed` or `ignored`, then perhaps `: message`, then the name. */
function statusesOf(log: string[]) {
  const statuses = new Map<string, TestStatus>()
  let inMessage = false
  for (const line of log) {
    const name = line.slice(line.lastIndexOf(' ') + 1)
    // A failure's message can run over several lines, which may look like records.
    inMessage ||= line.startsWith('failed:')
    if (inMessage || line === `failed ${name}`) statuses.set(name, 'failed')
    else if (line === `ok ${name}`) statuses.set(name, 'passed')
    else if (line.startsWith('ignored')) statuses.set(name, 'skipped')
  }
  return statuses
}

/** Cargo's messages name the test binaries, and each binary lists its tests before it runs them. */
export function readCargoReport(files: Files): TestReport | undefined {
  const messages = linesOf(files, 'build.jsonl') ?? []
  const end = parseJson(endSchema, messages.at(-1))
  if (!end) return undefined
  if (!end.success) return { tests: [], files: [], broken: ['the build'] }

  const tests: ReportedTest[] = []
  const targets: string[] = []
  const broken: string[] = []
  for (const { executable, target } of messages.flatMap((m) => parseJson(binarySchema, m) ?? [])) {
    const file = target.src_path
    const list = linesOf(files, `${executable}.list`)
    const log = linesOf(files, `${executable}.log`)
    if (!list || !log) broken.push(file)

    const statuses = statusesOf(log ?? [])
    const results = (list ?? [])
      .filter((line) => line.startsWith('test '))
      .map((line) => line.slice('test '.length))
      .map((name) => testOf(file, [name], statuses.get(name) ?? 'unfinished'))
      // Only `#[ignore]` skips a Rust test.
      .map((test) => ({ ...test, marked: test.status === 'skipped' }))

    // The solver writes the unit tests, so they can count against a solution but never for it.
    const integration = target.kind.includes('test')
    if (integration) targets.push(file)
    for (const test of results) if (integration || test.status === 'failed') tests.push(test)
  }
  // Cargo's messages come in the order in which the builds happen to end.
  tests.sort((a, b) => Number(a.id > b.id) - Number(a.id < b.id))
  return { tests, files: targets, broken }
}
