import { resolve } from 'node:path'
import { z } from 'zod'
import { gitLimits } from './limits.js'

const HOST_URL =
  /^(https?|git):\/\/([a-zA-Z\d][\w.-]*|\[[\da-fA-F:.]+\])(:\d{1,5})?(\/([\w.~+@/-]|%(?!7[fF])[2-9a-fA-F][\da-fA-F])*)?$/

/** An option, shell syntax, or the colon by which git knows `ext::`, `file:` and `user@host:`. */
const NOT_A_PATH = /^-|^[^/]*:|[$`;|&<>\p{Cc}]/u

export const HOST_RULE = `must be an https://, http:// or git:// URL of at most ${gitLimits.hostLength} characters, with no credentials, query or shell syntax`

/** Where a repository is, in a form that is safe to hand to git. */
export type Source = { kind: 'http' | 'git'; url: URL } | { kind: 'local'; path: string }

export function isGitHost(text: string): boolean {
  return text.length <= gitLimits.hostLength && HOST_URL.test(text) && URL.canParse(text)
}

export const gitHostSchema = z.string().refine(isGitHost, HOST_RULE)
export const gitHostsSchema = z.array(gitHostSchema).min(1).max(gitLimits.hosts)

export const commitHashSchema = z
  .string()
  .regex(/^([\da-f]{40}|[\da-f]{64})$/i, 'must be a full commit hash: 40 or 64 hex digits')
  .toLowerCase()

export function objectFormatOf(hash: string): 'sha1' | 'sha256' {
  return hash.length === 64 ? 'sha256' : 'sha1'
}

export function parseSource(text: string, allowLocal: boolean): Source | undefined {
  if (isGitHost(text)) return { kind: text.startsWith('git:') ? 'git' : 'http', url: new URL(text) }

  const isPath = text.length > 0 && text.length <= gitLimits.hostLength && !NOT_A_PATH.test(text)
  return allowLocal && isPath ? { kind: 'local', path: resolve(text) } : undefined
}
