import { InvalidInputError } from '@recourse/core'
import { execa } from 'execa'
import { missingProgram, stderrTail } from '../git/program.js'

/** Long enough to find a passphrase, or a hardware key. */
const TIMEOUT_SECONDS = 300

/**
 * Runs a program on the user's own key, with their agents, and their terminal for a passphrase.
 * If it fails, the error says `failure`, the program's reason, and `advice`.
 */
export async function runInteractive(
  program: string,
  args: string[],
  { failure, advice }: { failure: string; advice?: string },
): Promise<Buffer> {
  const result = await execa(program, args, {
    stdin: process.stdin.isTTY ? 'inherit' : 'ignore',
    encoding: 'buffer',
    stripFinalNewline: false,
    timeout: TIMEOUT_SECONDS * 1000,
    reject: false,
  })
  if (!result.failed) return Buffer.from(result.stdout)
  if (result.code === 'ENOENT') throw missingProgram(program)

  const reason = result.timedOut
    ? `${program} waited ${TIMEOUT_SECONDS} s`
    : stderrTail(Buffer.from(result.stderr).toString())
  throw new InvalidInputError(`${failure}: ${reason}.`, { details: advice })
}

export function homeOption(keyringHome: string | undefined): string[] {
  return keyringHome ? [`--homedir=${keyringHome}`] : []
}
