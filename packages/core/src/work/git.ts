import * as z from 'zod'

export const MAX_HOSTS = 8
export const MAX_HOST_LENGTH = 512

const HOST_URL =
  /^(https?|git):\/\/([a-zA-Z\d][\w.-]*|\[[\da-fA-F:.]+\])(:\d{1,5})?(\/([\w.~+@/-]|%(?!7[fF])[2-9a-fA-F][\da-fA-F])*)?$/

export const HOST_RULE = `must be an https://, http:// or git:// URL of at most ${MAX_HOST_LENGTH} characters, with no credentials, query or shell syntax`

/** Whether an oracle would hand this to git. */
export function isGitHost(text: string): boolean {
  return text.length <= MAX_HOST_LENGTH && HOST_URL.test(text) && URL.canParse(text)
}

export const gitHostSchema = z.string().refine(isGitHost, HOST_RULE)
export const gitHostsSchema = z.array(gitHostSchema).min(1).max(MAX_HOSTS)

export const commitHashSchema = z
  .string()
  .regex(/^([\da-f]{40}|[\da-f]{64})$/i, 'must be a full commit hash: 40 or 64 hex digits')
  .toLowerCase()

export const gitCommitSchema = z.object({ hash: commitHashSchema, hosts: gitHostsSchema })
