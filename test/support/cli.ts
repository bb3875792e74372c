import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { createInterface } from 'node:readline'
import { text } from 'node:stream/consumers'
import { fileURLToPath } from 'node:url'
import { expect, onTestFinished } from 'vitest'
import { QUICK_WASM } from './node-flags.js'

export const ROOT = fileURLToPath(new URL('../..', import.meta.url))
export const MAIN = join(ROOT, 'packages/cli/dist/main.js')

export function scratchDir() {
  const dir = mkdtempSync(join(tmpdir(), 'recourse-'))
  onTestFinished(() => rmSync(dir, { recursive: true, force: true }))
  return dir
}

/** The command sees only the settings that it is given. It leads its own process group, so leftovers can be found. */
export function spawnCli(args, { env = {}, cwd = tmpdir() } = {}) {
  return spawn(process.execPath, [QUICK_WASM, MAIN, ...args], {
    cwd,
    env: { PATH: process.env.PATH, ...env },
    detached: true,
  })
}

export async function finished(child) {
  const [stdout, stderr, [code]] = await Promise.all([
    text(child.stdout),
    text(child.stderr),
    once(child, 'close'),
  ])
  return { code, stdout, stderr, pid: child.pid }
}

export const runCli = (args, options?) => finished(spawnCli(args, options))

/** Starts a command that prints one line of JSON when it is ready. */
export async function startCli(args, options?) {
  const child = spawnCli([...args, '--json'], options)
  const stderr = text(child.stderr)
  const closed = once(child, 'close')
  const stop = async (signal = 'SIGTERM') => {
    child.kill(signal)
    return (await closed)[0]
  }

  const lines: string[] = []
  const reader = createInterface({ input: child.stdout }).on('line', (line) => lines.push(line))
  await Promise.race([once(reader, 'line'), closed])
  if (lines.length === 0)
    throw new Error(`recourse ${args.join(' ')} did not start: ${await stderr}`)
  const later = () => lines.slice(1).map((line) => JSON.parse(line))
  return { info: JSON.parse(lines[0]), later, pid: child.pid, stderr, stop }
}

export const lastJson = ({ stdout }) => JSON.parse(stdout.trimEnd().split('\n').at(-1))

/** Runs the commands of one group as one account, in a folder of its own. */
export function cliAs(group: string, { rpcUrl }, account?) {
  // Podman finds its settings and its images by these.
  const engine = Object.entries(process.env).filter(([name]) =>
    /^(HOME$|XDG_|CONTAINER)/.test(name),
  )
  const env = { ...Object.fromEntries(engine), RPC_URL: rpcUrl, PRIVATE_KEY: account?.privateKey }
  const options = { env, cwd: scratchDir() }
  const run = (...args) => runCli([group, ...args], options)

  return {
    ...account,
    cwd: options.cwd,
    run,
    spawn: (...args) => spawnCli([group, ...args], options),
    /** The result of a command that must succeed. */
    async json(...args) {
      const result = await run(...args, '--json')
      expect(result.code, result.stderr).toBe(0)
      return lastJson(result)
    },
    /** The last line on standard error of a command that must fail. */
    async error(...args) {
      const { code, stderr } = await run(...args)
      expect(code, stderr).toBe(1)
      return stderr.trimEnd().split('\n').at(-1)
    },
    async start(...args) {
      const server = await startCli([group, ...args], options)
      onTestFinished(() => server.stop())
      return server
    },
  }
}

export function groupIsAlive(pid) {
  try {
    return process.kill(-pid, 0)
  } catch {
    return false
  }
}
