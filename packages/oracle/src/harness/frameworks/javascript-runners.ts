import { InvalidInputError } from '@recourse/core'
import { HARNESS, REPORTS } from '../folders.js'
import { readBunReport } from '../reports/bun.js'
import { readJestReport } from '../reports/jest.js'
import { readNodeReport } from '../reports/node.js'
import type { FrameworkSetup } from './setup.js'

export type Runner = Pick<FrameworkSetup, 'framework' | 'readReport'> & {
  /** What starts it when no test script does. */
  command: string
  /** Where a test script starts it. */
  call: RegExp
  /** Goes right after `call`. */
  flags: string
}

export const RUNNERS: Runner[] = [
  {
    framework: 'vitest',
    command: 'vitest run',
    call: /(?<![^\s/;&])vitest(\.mjs)?( run)?(?![^\s;&])/,
    flags: `--run --reporter=default --reporter=json --outputFile.json=${REPORTS}/jest.json`,
    readReport: readJestReport,
  },
  {
    framework: 'jest',
    command: 'jest',
    call: /(?<![^\s/;&])jest(\.js)?(?![^\s;&])/,
    // Jest counts the host's cores, and not the share that the container has.
    flags: `--ci --runInBand --json --outputFile=${REPORTS}/jest.json`,
    readReport: readJestReport,
  },
  {
    framework: 'bun-test',
    command: 'bun test',
    call: /(?<![^\s;&])bun test(?![^\s;&])/,
    flags: `--reporter=junit --reporter-outfile=${REPORTS}/bun.xml`,
    readReport: readBunReport,
  },
  {
    framework: 'node-test',
    command: 'node --test',
    call: /(?<![^\s;&])(node|tsx)\s([^;&|]*\s)?--test(?![^\s;&])/,
    flags: [
      `--require=${HARNESS}/witness.cjs`,
      '--test-reporter=spec --test-reporter-destination=stdout',
      `--test-reporter=${HARNESS}/reporter.cjs --test-reporter-destination=${REPORTS}/node.json`,
    ].join(' '),
    readReport: readNodeReport,
  },
]

/** A script's own choices that would clash with `flags`. */
const CLASHES =
  /\s(--(test-reporter(-destination)?|reporter(-outfile)?|outputFile[.\w]*|maxWorkers)[=\s]\S+|--(runInBand|watch(All)?)(?!\S))/g

/** The test script with a report asked for, or else the runner's plain command. */
export function commandOf({ command, call, flags }: Runner, script: string): string {
  if (script.split(/[;&|]/).filter((part) => call.test(part)).length > 1) {
    throw new InvalidInputError(`The test script starts ${command} more than once.`, {
      details: 'Only one run leaves a report. Run all the tests in one.',
    })
  }
  if (script.includes('--test-force-exit')) {
    throw new InvalidInputError('The test script uses --test-force-exit.', {
      details: 'It cannot be told from a solution that exits early. Close what the tests open.',
    })
  }
  const line = call.test(script) ? script.replace(CLASHES, '') : command
  return line.replace(call, `$& ${flags}`)
}
