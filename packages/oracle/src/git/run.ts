import { InconclusiveError } from '../errors.js'
import { gitLimits } from './limits.js'
import { type ProgramOptions, type ProgramResult, runProgram, stderrTail } from './program.js'

const SETTINGS = {
  // A file over the limit is streamed, so that it can arrive and be refused for its size.
  'core.bigFileThreshold': String(gitLimits.fileBytes),
  'core.hooksPath': '/dev/null',
  'core.protectHFS': 'true',
  'core.protectNTFS': 'true',
  'fetch.recurseSubmodules': 'false',
  // Kept as a pack, a download takes no more disk than it took network.
  'fetch.unpackLimit': '1',
  'gc.auto': '0',
  'maintenance.auto': 'false',
  'pack.threads': '1',
}

/** The only settings taken from the user: which certificate authorities to trust. */
const TRUST_VARIABLES = ['GIT_SSL_CAINFO', 'GIT_SSL_CAPATH', 'SSL_CERT_FILE', 'SSL_CERT_DIR']

/** Runs git on the bare repository at `home`. It can use no transport unless `env` allows one. */
export function tryGit(args: string[], options: ProgramOptions): Promise<ProgramResult> {
  const settings = Object.entries(SETTINGS).flatMap((setting) => ['-c', setting.join('=')])
  return runProgram('git', [...settings, ...args], {
    ...options,
    env: {
      ...Object.fromEntries(TRUST_VARIABLES.map((name) => [name, process.env[name]])),
      GIT_DIR: options.home,
      GIT_CONFIG_GLOBAL: '/dev/null',
      GIT_CONFIG_NOSYSTEM: '1',
      GIT_ATTR_NOSYSTEM: '1',
      GIT_NO_REPLACE_OBJECTS: '1',
      GIT_TERMINAL_PROMPT: '0',
      GIT_ALLOW_PROTOCOL: 'none',
      // A delta of a few bytes can describe an object of many gigabytes.
      GIT_ALLOC_LIMIT: String(2 * gitLimits.fileBytes),
      ...options.env,
    },
  })
}

/** The output of a git command that has to succeed. */
export async function git(args: string[], options: ProgramOptions): Promise<Buffer> {
  return outputOf(await tryGit(args, options))
}

export function outputOf({ exitCode, stdout, stderr }: ProgramResult): Buffer {
  if (exitCode !== 0) throw new InconclusiveError(`git failed: ${stderrTail(stderr)}.`)
  return stdout
}
