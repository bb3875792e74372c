import { resolve } from 'node:path'
import { isGitHost } from '@recourse/core/internal/work'
import { gitLimits } from './limits.js'

/** An option, shell syntax, or the colon by which git knows `ext::`, `file:` and `user@host:`. */
const NOT_A_PATH = /^-|^[^/]*:|[$`;|&<>\p{Cc}]/u

/** Where a repository is, in a form that is safe to hand to git. */
export type RepositorySource = { kind: 'http' | 'git'; url: URL } | { kind: 'local'; path: string }

export function objectFormatOf(hash: string): 'sha1' | 'sha256' {
  return hash.length === 64 ? 'sha256' : 'sha1'
}

export function parseSource(text: string, allowLocal: boolean): RepositorySource | undefined {
  if (isGitHost(text)) return { kind: text.startsWith('git:') ? 'git' : 'http', url: new URL(text) }

  const isPath = text.length > 0 && text.length <= gitLimits.hostLength && !NOT_A_PATH.test(text)
  return allowLocal && isPath ? { kind: 'local', path: resolve(text) } : undefined
}
