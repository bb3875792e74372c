import type { AllowPrivateHosts } from '@recourse/runtime/internal/net'
import * as z from 'zod'
import { InconclusiveError } from '../errors.js'
import { gitLimits } from './limits.js'
import type { ProgramOptions } from './program.js'
import { openSocksProxy } from './socks-proxy.js'
import type { RepositorySource } from './source.js'

const GIT_PORT = 9418

export type RemoteOptions = {
  allowPrivateHosts?: AllowPrivateHosts | undefined
  /** Accepts local paths too. Only for what the user typed, never for what a chain says. */
  allowLocal?: boolean | undefined
  /** For each host, and again for each step of a checkout. The default is 120. */
  timeoutSeconds?: number | undefined
  /** From each host. The default is 256 MiB. */
  maxDownloadBytes?: number | undefined
  signal?: AbortSignal | undefined
}

export const remoteOptionsSchema = z.object({
  allowPrivateHosts: z.union([z.boolean(), z.array(z.string())]).default(false),
  allowLocal: z.boolean().default(false),
  timeoutSeconds: z.number().positive().max(86_400).default(120),
  maxDownloadBytes: z.int().positive().default(gitLimits.downloadBytes),
  signal: z.instanceof(AbortSignal).optional(),
})

export type RemoteSettings = z.output<typeof remoteOptionsSchema>

/** What to give git in place of the source, and the options to run it with. */
export type Remote = Omit<ProgramOptions, 'home'> & { location: string }

/** Opens the one way by which git may reach `source`, under one limit of time and one of bytes. */
export async function withRemote<T>(
  source: RepositorySource,
  { allowPrivateHosts, maxDownloadBytes, timeoutSeconds, signal }: RemoteSettings,
  use: (remote: Remote) => Promise<T>,
): Promise<T> {
  const proxy =
    source.kind === 'local'
      ? undefined
      : await openSocksProxy({
          destination:
            source.kind === 'git'
              ? { hostname: source.url.hostname, port: Number(source.url.port || GIT_PORT) }
              : undefined,
          allowPrivateHosts,
          maxBytes: maxDownloadBytes,
        })

  const deadline = new AbortController()
  const timer = setTimeout(
    () => deadline.abort(new InconclusiveError(`It timed out after ${timeoutSeconds} s.`)),
    timeoutSeconds * 1000,
  )
  try {
    return await use({
      ...routeTo(source, `127.0.0.1:${proxy?.port}`),
      timeoutSeconds,
      signal: AbortSignal.any([signal, deadline.signal, proxy?.signal].filter((one) => !!one)),
    })
  } finally {
    clearTimeout(timer)
    proxy?.close()
  }
}

function routeTo(source: RepositorySource, proxy: string): Pick<Remote, 'location' | 'env'> {
  switch (source.kind) {
    case 'local':
      // The sending side would inherit the limit, and stop before a large file could be named.
      return { location: source.path, env: { GIT_ALLOW_PROTOCOL: 'file', GIT_ALLOC_LIMIT: '0' } }
    case 'git':
      return {
        location: `git://${proxy}${source.url.pathname || '/'}`,
        env: { GIT_ALLOW_PROTOCOL: 'git', GIT_OVERRIDE_VIRTUAL_HOST: source.url.host },
      }
    case 'http':
      return {
        location: source.url.href,
        env: {
          GIT_ALLOW_PROTOCOL: source.url.protocol === 'https:' ? 'https' : 'http:https',
          GIT_CONFIG_COUNT: '1',
          GIT_CONFIG_KEY_0: 'http.proxy',
          GIT_CONFIG_VALUE_0: `socks4a://${proxy}`,
        },
      }
  }
}
