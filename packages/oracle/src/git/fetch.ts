import { mkdtemp, rm } from 'node:fs/promises'
import { join } from 'node:path'
import { InvalidInputError } from '@recourse/core'
import { parseInput } from '@recourse/core/internal/input'
import { commitHashSchema, HOST_RULE } from '@recourse/core/internal/work'
import * as z from 'zod'
import { InconclusiveError } from '../errors.js'
import { checkOut } from './checkout.js'
import { formatMebibytes, gitLimits } from './limits.js'
import type { ProgramOptions } from './program.js'
import { type Remote, type RemoteOptions, remoteOptionsSchema, withRemote } from './remote.js'
import { git, outputOf, tryGit } from './run.js'
import { objectFormatOf, parseSource } from './source.js'
import { withTemporaryFolder } from './temporary-folder.js'

/** Git's own "no limit". Asking for any depth rules out dumb HTTP, which can name other hosts. */
const FULL_DEPTH = 2 ** 31 - 1

export type WithCommitParameters = RemoteOptions & { hash: string; hosts: readonly string[] }

export type FetchedCommit = {
  hash: string
  /** The host that had it. */
  host: string
  /** The commit object, with its signature. */
  raw: Uint8Array
  /** A new folder with the commit's tree and no `.git`. It lasts as long as the commit does. */
  checkout(): Promise<string>
}

const parametersSchema = remoteOptionsSchema.extend({
  hash: commitHashSchema,
  hosts: z.array(z.string()).min(1).max(gitLimits.hosts),
})

/**
 * Fetches a commit from the first host that has it, and lends it to `use`.
 *
 * Only what the hash vouches for, or the request itself, can cause an `InvalidInputError`. Whatever
 * a host does wrong is an `InconclusiveError`, so that no host can fail a solver.
 */
export async function withCommit<T>(
  parameters: WithCommitParameters,
  use: (commit: FetchedCommit) => Promise<T>,
): Promise<T> {
  const { hash, hosts, ...settings } = parseInput(parametersSchema, parameters, 'commit')
  const { allowLocal, timeoutSeconds, signal } = settings
  const sources = hosts.map((host) => ({ host, source: parseSource(host, allowLocal) }))
  if (!sources.some(({ source }) => source)) {
    const orPath = allowLocal ? ', or a local path' : ''
    throw new InvalidInputError(`No host of commit ${hash} is usable: each ${HOST_RULE}${orPath}.`)
  }

  return withTemporaryFolder(async (temporaryFolder) => {
    const faults: string[] = []
    for (const [index, { host, source }] of sources.entries()) {
      if (!source) {
        // It is not quoted, since it may hold a password.
        faults.push(`Host ${index + 1}: It is not an allowed URL.`)
        continue
      }

      // A repository for each host, so that one cannot spoil what the next sends.
      const repository = {
        home: await mkdtemp(join(temporaryFolder, 'git-')),
        timeoutSeconds,
        signal,
      }
      const format = `--object-format=${objectFormatOf(hash)}`
      await git(['init', '--quiet', '--bare', '--template=', format], repository)
      try {
        await withRemote(source, settings, (remote) => download(hash, remote, repository.home))
      } catch (error) {
        signal?.throwIfAborted()
        if (!(error instanceof InconclusiveError)) throw error
        faults.push(`${host}: ${error.shortMessage}`)
        await rm(repository.home, { recursive: true, force: true, maxRetries: 3 })
        continue
      }

      const raw = await readCommit(hash, repository)
      return use({ hash, host, raw, checkout: () => checkOut(hash, repository, temporaryFolder) })
    }
    throw new InconclusiveError(`No host supplied commit ${hash}.`, { details: faults.join('\n') })
  })
}

async function download(hash: string, { location, ...remote }: Remote, home: string) {
  const options = { ...remote, home }
  const fetch = (depth: number, refspec: string) =>
    tryGit(['fetch', '--quiet', '--no-tags', `--depth=${depth}`, '--', location, refspec], options)

  // An older server gives out only what its refs point at, so the commit must be found in history.
  const byHash = await fetch(1, hash)
  if (byHash.exitCode !== 0) outputOf(await fetch(FULL_DEPTH, '+refs/*:refs/host/*'))

  const whole = await tryGit(['rev-list', '--quiet', '--objects', '--no-walk', hash], options)
  if (whole.exitCode !== 0) throw new InconclusiveError('It does not have the commit.')
}

async function readCommit(hash: string, repository: ProgramOptions): Promise<Uint8Array> {
  const header = await git(['cat-file', '--batch-check'], { ...repository, input: hash })
  const [, type, size] = header.toString().trim().split(' ')
  if (size === undefined) throw new InconclusiveError(`git cannot read commit ${hash}.`)
  if (type !== 'commit') throw new InvalidInputError(`${hash} is a ${type}, not a commit.`)
  if (Number(size) > gitLimits.commitBytes) {
    throw new InvalidInputError(`Commit ${hash} is over ${formatMebibytes(gitLimits.commitBytes)}.`)
  }
  return git(['cat-file', 'commit', hash], repository)
}
