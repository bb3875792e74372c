import { describe, expect, test } from 'vitest'
import { decide } from './decide.js'

describe('the decision', () => {
  /** Each test is in a file of its own name. */
  const ran = (statuses: Record<string, string>, { exitCode = 0, broken = [] } = {}) => ({
    exitCode,
    stdout: Buffer.from(JSON.stringify(statuses)),
    stderr: Buffer.of(),
    report: {
      tests: Object.entries(statuses).map(([id, status]) => ({ id, file: id, status })),
      files: Object.keys(statuses),
      broken,
    },
  })
  const unloaded = ran({}, { exitCode: 1, broken: ['a'] })
  const silent = { ...ran({}, { exitCode: 1 }), report: undefined }
  const silentAt = (time: string) => ({ ...silent, stdout: Buffer.from(`No runner, at ${time}`) })
  const slow = { ...silent, exitCode: undefined, exceeded: 'time' }
  const skipper = (who: string) => ({ whoSkipped: async () => who })
  const stubbed = ran({ a: 'failed', b: 'failed' }, { exitCode: 1 })
  const onlyA = ran({ a: 'passed' })
  const skipsB = ran({ a: 'passed', b: 'skipped' })
  const both = ran({ a: 'passed', b: 'passed' })

  test.each([
    ["the baseline's tests pass", 'pass', both, stubbed, {}],
    ['a test of the baseline is missing', 'fail', onlyA, stubbed, {}],
    ['the solution skips a test', 'fail', skipsB, unloaded, skipper('solution')],
    [
      'the tests skip one that the baseline cannot load',
      'pass',
      skipsB,
      unloaded,
      skipper('tests'),
    ],
    ['either may have skipped it', 'inconclusive', skipsB, unloaded, skipper('unknown')],
    ['a test that the baseline ran is skipped', 'fail', skipsB, stubbed, skipper('tests')],
    ['the solution makes the tests too slow', 'fail', slow, stubbed, {}],
    ['the tests are too slow on their own too', 'inconclusive', slow, slow, {}],
    ['a test is skipped in the baseline too', 'pass', skipsB, skipsB, {}],
    ['all pass, but the exit code is 1', 'fail', { ...both, exitCode: 1 }, stubbed, {}],
    ['the exit code is 0, but a test failed', 'fail', { ...stubbed, exitCode: 0 }, stubbed, {}],
    ['no tests run with the solution', 'fail', ran({}), unloaded, {}],
    ['there are no tests at all', 'inconclusive', ran({}), ran({}), {}],
    [
      'the only test is always skipped',
      'inconclusive',
      ran({ a: 'skipped' }),
      ran({ a: 'skipped' }),
      {},
    ],
    ['the runner never starts', 'inconclusive', silentAt('9.5'), silentAt('10'), {}],
    ['only the solution keeps it from starting', 'fail', silent, stubbed, {}],
    ['the solution replaced a file of tests', 'fail', both, unloaded, { replaced: new Set('a') }],
    ["the only tests are the solution's", 'fail', onlyA, unloaded, { added: new Set('a') }],
    ['the listed test passes', 'pass', skipsB, undefined, { listed: ['a'] }],
    ['a listed test is skipped', 'fail', skipsB, stubbed, { listed: ['b'] }],
    ['a listed test does not exist', 'inconclusive', both, stubbed, { listed: ['c'] }],
  ])('when %s is: %s', async (_, verdict, run, baseline, more) => {
    const evidence = { run, added: new Set(), replaced: new Set(), ...more }

    expect(await decide({ ...evidence, baseline: async () => baseline })).toMatchObject({ verdict })
  })
})
