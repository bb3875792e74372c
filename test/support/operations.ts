import { expect } from 'vitest'
import { lastJson, runCli, scratchDir } from './cli.js'

/** Runs commands about one operator, with these settings and in a folder of their own. */
export function commandsOn(devnet, operatorAddress, settings = {}) {
  const cwd = scratchDir()
  const run = (...args) =>
    runCli([...args, `--operator=${operatorAddress}`], {
      cwd,
      env: { RPC_URL: devnet.rpcUrl, ...settings },
    })

  return {
    cwd,
    run,
    /** The result of a command that must succeed. */
    async json(...args) {
      const result = await run(...args, '--json')
      expect(result.code, result.stdout + result.stderr).toBe(0)
      return lastJson(result)
    },
    /** What `doctor` finds, by the name of each check. */
    async doctor(...args) {
      const result = await run('doctor', ...args, '--json')
      const { ok, checks } = lastJson(result)
      const having = (status) =>
        checks.filter((check) => check.status === status).map(({ name }) => name)
      const found = Object.fromEntries(checks.map((check) => [check.name, check]))
      expect([ok, result.code]).toEqual(having('fail').length > 0 ? [false, 1] : [true, 0])
      return {
        ...result,
        found,
        failed: having('fail'),
        warned: having('warn'),
        skipped: having('skip'),
      }
    },
  }
}
