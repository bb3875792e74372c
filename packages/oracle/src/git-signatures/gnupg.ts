import { writeFile } from 'node:fs/promises'
import { join } from 'node:path'
import { InconclusiveError } from '../errors.js'
import { runProgram, stderrTail } from '../git/program.js'
import { type SignedMessage, VERIFY_TIMEOUT_SECONDS } from './key.js'

const OFFLINE = ['--no-options', '--batch', '--no-tty', '--no-autostart', '--disable-dirmngr']
const STATUS_PREFIX = '[GNUPG:] '

type GnupgProgram = 'gpg' | 'gpgsm'

/** Runs GnuPG on the throwaway keyring in `home`. It starts no agent and opens no connection. */
export function runGnupg(program: GnupgProgram, home: string, args: string[], input?: Uint8Array) {
  return runProgram(program, ['--homedir', home, ...OFFLINE, ...args], {
    home,
    input,
    timeoutSeconds: VERIFY_TIMEOUT_SECONDS,
  })
}

/**
 * Runs GnuPG for the arguments of each status line, by its keyword. The exit code would not do: it
 * also reflects trust, which here comes from the registry. If `conclusions` are given, then without
 * one of them GnuPG has broken down, and has not judged its input.
 */
export async function readStatus(
  program: GnupgProgram,
  home: string,
  args: string[],
  conclusions?: string[],
): Promise<Map<string, string[]>> {
  const { exitCode, stdout, stderr } = await runGnupg(program, home, ['--status-fd=1', ...args])

  const status = new Map<string, string[]>()
  // A signer's name can hold any line separator but this one.
  for (const line of stdout.toString().split('\n')) {
    const [keyword = '', ...fields] = line.slice(STATUS_PREFIX.length).split(' ')
    if (line.startsWith(STATUS_PREFIX)) status.set(keyword, fields)
  }

  const hasConcluded = conclusions?.some((keyword) => status.has(keyword)) ?? true
  if (hasConcluded && exitCode <= 2 && !stderr.includes(`${program}: Fatal: `)) return status
  throw new InconclusiveError(`${program} gave no answer: ${stderrTail(stderr)}.`)
}

/** Writes a detached signature and its message, and returns the arguments that verify them. */
export async function writeSignatureFiles(
  home: string,
  { signature, message }: SignedMessage,
): Promise<string[]> {
  await writeFile(join(home, 'signature'), signature)
  await writeFile(join(home, 'message'), message)
  return ['--verify', 'signature', 'message']
}
