import { execFile } from 'node:child_process'
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { promisify } from 'node:util'
import { afterAll, expect } from 'vitest'

/** An empty project, whose commands see nothing of the workspace that runs the tests. */
export function useConsumer(settings = {}) {
  const dir = mkdtempSync(join(tmpdir(), 'recourse-consumer-'))
  afterAll(() => rmSync(dir, { recursive: true, force: true }))
  writeFileSync(join(dir, 'package.json'), '{ "type": "module" }')

  const folders = process.env.PATH.split(':').filter((path) => !path.endsWith('node_modules/.bin'))
  const env = { ...process.env, NODE_PATH: '', PATH: folders.join(':'), ...settings }

  async function run(program, ...args) {
    const { stdout } = await promisify(execFile)(program, args, { cwd: dir, env }).catch(
      (error) => {
        throw new Error(`${error.message}\n${error.stdout}`)
      },
    )
    return stdout
  }

  return {
    dir,
    run,
    install: (...specs) => run('npm', 'install', '--no-audit', '--prefer-offline', ...specs),
    async expectDemoToRun() {
      const output = await run('node_modules/.bin/recourse', 'demo', '--json')
      expect(JSON.parse(output.trimEnd().split('\n').at(-1)).tab.calls).toBe(1000)
    },
  }
}
