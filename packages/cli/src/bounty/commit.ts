import { InvalidInputError } from '@recourse/core'
import { parseInput } from '@recourse/core/internal/input'
import { gitHostSchema } from '@recourse/core/internal/work'
import type { GitCommit } from '@recourse/core/work'
import { resolveCommit } from '@recourse/oracle'
import { gitLimits } from '@recourse/oracle/internal/git'
import type { AllowPrivateHosts } from '@recourse/runtime/internal/net'
import { list } from '../arguments.js'

export const REVISION_HELP = 'a full commit hash, or a branch or tag to take it from'

export const MIRRORS_FLAG = [
  '--additional-hosts <urls>',
  'other repositories that have the commit, with commas between',
  list,
] as const

type PublicCommit = {
  /** Which flags named it. */
  role: 'tests' | 'solution'
  repo: string
  revision: string
  mirrors: string[] | undefined
}

/** A commit as it goes on chain, where only URLs that an oracle will fetch from are of any use. */
export async function resolvePublicCommit(
  { role, repo, revision, mirrors = [] }: PublicCommit,
  remote: { allowPrivateHosts: AllowPrivateHosts; signal: AbortSignal },
): Promise<GitCommit> {
  const first = parseInput(gitHostSchema, repo.trim(), `--${role}-repo`)
  const others = mirrors.map((url) => parseInput(gitHostSchema, url, '--additional-hosts'))
  const hosts = [...new Set([first, ...others])]
  if (hosts.length > gitLimits.hosts)
    throw new InvalidInputError(`A commit may have ${gitLimits.hosts} hosts, not ${hosts.length}.`)

  return { hash: await resolveCommit(first, revision.trim(), remote), hosts }
}
