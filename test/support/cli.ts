import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { createInterface } from 'node:readline'
import { text } from 'node:stream/consumers'
import { fileURLToPath } from 'node:url'
import { onTestFinished } from 'vitest'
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

  for await (const line of createInterface({ input: child.stdout })) {
    setImmediate(() => child.stdout.resume())
    return { info: JSON.parse(line), pid: child.pid, stderr, stop }
  }
  throw new Error(`recourse ${args.join(' ')} did not start: ${await stderr}`)
}

export function groupIsAlive(pid) {
  try {
    return process.kill(-pid, 0)
  } catch {
    return false
  }
}
