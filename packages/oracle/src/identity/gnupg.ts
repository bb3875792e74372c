import { writeFile } from 'node:fs/promises'
import { join } from 'node:path'
import { InconclusiveError } from '../errors.js'
import { lastWords, runProgram } from '../git/program.js'
import { type Signed, VERIFY_TIMEOUT_SECONDS } from './key.js'

const OFFLINE = ['--no-options', '--batch', '--no-tty', '--no-autostart', '--disable-dirmngr']
const STATUS_PREFIX = '[GNUPG:] '

/** The keywords by which GnuPG shows that it reached a conclusion, good or bad. */
const CONCLUSIONS = ['VALIDSIG', 'BADSIG', 'ERRSIG', 'NODATA', 'UNEXPECTED', 'ERROR', 'FAILURE']

type Program = 'gpg' | 'gpgsm'

/** Runs GnuPG on the throwaway keyring in `home`. It starts no agent and opens no connection. */
export function runGnupg(program: Program, home: string, args: string[], input?: Uint8Array) {
  return runProgram(program, ['--homedir', home, ...OFFLINE, ...args], {
    home,
    input,
    timeoutSeconds: VERIFY_TIMEOUT_SECONDS,
  })
}

/**
 * Checks a detached signature, and returns the arguments of each status line by its keyword. The
 * exit code would not do: it also reflects trust, which here comes from the registry.
 */
export async function verifyDetached(
  program: Program,
  home: string,
  args: string[],
  { signature, message }: Signed,
): Promise<Map<string, string[]>> {
  await writeFile(join(home, 'signature'), signature)
  await writeFile(join(home, 'message'), message)
  const command = [...args, '--status-fd=1', '--verify', 'signature', 'message']
  const { stdout, stderr } = await runGnupg(program, home, command)

  const status = new Map<string, string[]>()
  // A signer's name can hold any line separator but this one.
  for (const line of stdout.toString().split('\n')) {
    const [keyword = '', ...fields] = line.slice(STATUS_PREFIX.length).split(' ')
    if (line.startsWith(STATUS_PREFIX)) status.set(keyword, fields)
  }
  if (CONCLUSIONS.some((keyword) => status.has(keyword))) return status
  throw new InconclusiveError(`${program} gave no answer: ${lastWords(stderr)}.`)
}
