import { REPORTS } from '../folders.js'

/** A reporter for `node --test`. It runs in the parent process, which loads none of the solution. */
export const NODE_REPORTER = `module.exports = async function* (events) {
  const titles = new Map()
  const tests = []
  for await (const { type, data } of events) {
    if (type === 'test:start') {
      titles.set(data.file, [...(titles.get(data.file) ?? []).slice(0, data.nesting), data.name])
    }
    if (type !== 'test:pass' && type !== 'test:fail') continue
    tests.push({
      file: data.file ?? data.name,
      titles: [...(titles.get(data.file) ?? []).slice(0, data.nesting), data.name],
      suite: data.details.type === 'suite',
      skipped: [data.skip, data.todo].some((mark) => mark !== undefined && mark !== false),
      passed: type === 'test:pass',
    })
  }
  yield JSON.stringify(tests)
}
`

/**
 * Loaded before each test file. Node takes a process that exits 0 for one that passed, however
 * early it left, so each must record that it got to the end. `beforeExit` comes only when nothing
 * is left to run, and the import resolves only if the file was evaluated to its last line.
 */
export const NODE_COMPLETION_HOOK = `const { appendFileSync } = require('node:fs')
const { pathToFileURL } = require('node:url')
const { isMainThread } = require('node:worker_threads')

if (process.env.NODE_TEST_CONTEXT && isMainThread && !process.env.RECOURSE_WITNESSED) {
  process.env.RECOURSE_WITNESSED = '1'
  const file = process.argv[1]
  const record = (name) => appendFileSync('${REPORTS}/' + name, file + '\\n')
  record('started.txt')
  process.once('beforeExit', () => import(pathToFileURL(file)).then(() => record('finished.txt'), () => {}))
}
`
