import { spawnSync } from 'node:child_process'
import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { ROOT, scratchDir } from '../../support/cli.js'

function runSuiteWithoutGpg(env) {
  const dir = scratchDir()
  const support = join(ROOT, 'test/support')
  writeFileSync(
    join(dir, 'signing.test.js'),
    `import { requireProgram } from ${JSON.stringify(join(support, 'programs.ts'))}
     test('signs', (context) => { requireProgram(context, 'gpg') })`,
  )
  const args = [
    'run',
    '--globals',
    `--root=${dir}`,
    `--reporter=${join(support, 'skip-reporter.ts')}`,
  ]
  return spawnSync(process.execPath, [join(ROOT, 'node_modules/vitest/vitest.mjs'), ...args], {
    env: { PATH: dir, ...env },
    encoding: 'utf8',
  })
}

test('a suite that lacks its program is skipped, with a note on how to install it', () => {
  const { status, stderr } = runSuiteWithoutGpg({})
  expect(stderr).toContain('apt-get install gnupg')
  expect(status).toBe(0)
})

test('in CI that skip is a failure', () => {
  const { status, stderr } = runSuiteWithoutGpg({ RECOURSE_NO_SKIPS: '1' })
  expect(stderr).toContain('a skip is a failure')
  expect(status).toBe(1)
})
