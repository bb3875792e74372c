import { InvalidInputError } from '@recourse/core'
import { quote } from '@recourse/core/internal/format'
import { parseInput } from '@recourse/core/internal/input'
import { commitHashSchema, HOST_RULE } from '@recourse/core/internal/work'
import * as z from 'zod'
import { InconclusiveError } from '../errors.js'
import type { ProgramOptions } from './program.js'
import { type RemoteOptions, remoteOptionsSchema, withRemote } from './remote.js'
import { git, tryGit } from './run.js'
import { parseSource } from './source.js'
import { withTemporaryFolder } from './temporary-folder.js'

const revisionSchema = z
  .string()
  .max(255)
  .regex(/^[\p{L}\p{N}_@][\p{L}\p{M}\p{N}_.+@#=,/-]*$/u, 'must be a branch, a tag, HEAD or a hash')

/**
 * The full hash of the commit that a branch, a tag or HEAD names now. A local repository can also
 * expand a short hash. A full hash is returned without a look at the repository.
 */
export async function resolveCommit(
  repo: string,
  revision: string,
  options: RemoteOptions = {},
): Promise<string> {
  const settings = parseInput(remoteOptionsSchema, options, 'options')
  const source = parseSource(repo, settings.allowLocal)
  if (!source) {
    const orPath = settings.allowLocal ? ', or a local path' : ''
    throw new InvalidInputError(`Invalid repository: ${HOST_RULE}${orPath}.`)
  }
  const full = commitHashSchema.safeParse(revision)
  if (full.success) return full.data

  const name = parseInput(revisionSchema, revision, 'revision')
  const hash = await withTemporaryFolder((home) =>
    withRemote(source, settings, ({ location, ...remote }) =>
      (source.kind === 'local' ? findLocal : findRemote)(location, name, { ...remote, home }),
    ),
  ).catch((cause: unknown) => {
    if (!(cause instanceof InconclusiveError)) throw cause
    throw new InconclusiveError(`Cannot read ${repo}.`, { details: cause.message, cause })
  })

  if (hash) return parseInput(commitHashSchema, hash, `answer from ${repo}`)
  throw new InvalidInputError(`${repo} has no commit named ${quote(name)}.`, {
    details: 'Give a branch, a tag, HEAD or a full commit hash.',
  })
}

async function findLocal(path: string, name: string, options: ProgramOptions) {
  const { exitCode, stdout, stderr } = await tryGit(
    ['-C', path, 'rev-parse', '--verify', '--quiet', `${name}^{commit}`],
    { ...options, env: { GIT_DIR: undefined } },
  )
  if (/not a git repository|cannot change to|dubious ownership/.test(stderr)) {
    throw new InvalidInputError(`${path} is not a git repository, or belongs to another user.`)
  }
  return exitCode === 0 ? stdout.toString().trim() : undefined
}

async function findRemote(location: string, name: string, options: ProgramOptions) {
  const listing = await git(['ls-remote', '--', location, name, `${name}^{}`], options)
  const rows = listing.toString().matchAll(/^(\w+)\t(.+)$/gm)
  const hashes = new Map(Array.from(rows, ([, hash, ref]) => [ref, hash]))

  // Git's own order, with each annotated tag peeled to its commit.
  return [name, `refs/tags/${name}`, `refs/heads/${name}`]
    .map((ref) => hashes.get(`${ref}^{}`) ?? hashes.get(ref))
    .find((hash) => hash !== undefined)
}
