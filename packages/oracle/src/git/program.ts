import { execa } from 'execa'
import { InconclusiveError } from '../errors.js'

const MAX_OUTPUT_BYTES = 32 * 1024 * 1024

export type ProgramOptions = {
  /** The program's home and working folder. */
  home: string
  env?: Record<string, string | undefined>
  input?: Uint8Array | string
  timeoutSeconds: number
  signal?: AbortSignal | undefined
}

export type ProgramResult = { exitCode: number; stdout: Buffer; stderr: string }

/** The program was stopped for printing more than 32 MiB. */
export class OutputLimitError extends InconclusiveError {}

/**
 * Runs a system program on a stranger's data, with none of the user's settings or credentials.
 * It returns only if the program exited by itself: anything else says nothing about the data.
 */
export async function runProgram(
  program: string,
  args: string[],
  { home, env, input = '', timeoutSeconds, signal }: ProgramOptions,
): Promise<ProgramResult> {
  signal?.throwIfAborted()
  const subprocess = execa(program, args, {
    cwd: home,
    env: { PATH: process.env.PATH, HOME: home, LC_ALL: 'C', ...env },
    extendEnv: false,
    input,
    encoding: 'buffer',
    maxBuffer: MAX_OUTPUT_BYTES,
    stripFinalNewline: false,
    reject: false,
    // A process group of its own, so that its children can be killed with it.
    detached: true,
  })

  let hasTimedOut = false
  const kill = () => killGroup(subprocess.pid)
  const timer = setTimeout(() => {
    hasTimedOut = true
    kill()
  }, timeoutSeconds * 1000)
  signal?.addEventListener('abort', kill)
  const result = await subprocess
  clearTimeout(timer)
  signal?.removeEventListener('abort', kill)

  signal?.throwIfAborted()
  if (hasTimedOut) throw new InconclusiveError(`${program} timed out after ${timeoutSeconds} s.`)
  if (result.isMaxBuffer) throw new OutputLimitError(`${program} printed too much.`)
  if (result.code === 'ENOENT') throw missingProgram(program)
  if (result.exitCode === undefined) {
    throw new InconclusiveError(`${program} crashed (${result.signal ?? result.code}).`)
  }
  return {
    exitCode: result.exitCode,
    stdout: Buffer.from(result.stdout),
    stderr: Buffer.from(result.stderr).toString(),
  }
}

export function missingProgram(program: string): InconclusiveError {
  return new InconclusiveError(`${program} is not installed.`, {
    details: 'Install it, or add its folder to PATH.',
  })
}

/** The end of what a program printed, on one line. A remote host may have written part of it. */
export function stderrTail(stderr: string): string {
  return (
    stderr
      .replace(/[\s\p{C}]+/gu, ' ')
      .trim()
      .slice(-300)
      .replace(/\.$/, '') || 'it gave no reason'
  )
}

function killGroup(pid: number | undefined): void {
  try {
    if (pid) process.kill(-pid, 'SIGKILL')
  } catch {
    // It has already ended.
  }
}
