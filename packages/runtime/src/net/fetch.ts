import { fetchUrlSchema, parseInput } from '@recourse/core/internal/input'
import { unlessAborted } from '../abort.js'
import { type AllowPrivateHosts, PrivateHostError } from './guard.js'
import { fetchFailed, headersOf } from './hop.js'
import { follow } from './redirects.js'

export type GuardedRequest = {
  method?: 'GET' | 'PUT' | undefined
  headers?: Record<string, string> | undefined
  body?: Uint8Array | string | undefined
  signal?: AbortSignal | undefined
}

export type GuardedFetchOptions = {
  allowPrivateHosts?: AllowPrivateHosts | undefined
  /** The longest response body. Nothing is decompressed. */
  maxBytes: number
  /** For the whole exchange, with its look-ups, redirects and body. */
  timeoutMs: number
}

export type GuardedResponse = { status: number; headers: Headers; body: Uint8Array }

/**
 * Fetches a URL that a stranger chose. Each hop of a redirect is guarded like the first, and the
 * caller's headers go only to the first origin. A PUT follows only 307 and 308.
 */
export async function guardedFetch(
  url: string | URL,
  init: GuardedRequest,
  options: GuardedFetchOptions,
): Promise<GuardedResponse> {
  const target = new URL(parseInput(fetchUrlSchema, String(url), 'URL'))
  init.signal?.throwIfAborted()

  const timeout = AbortSignal.timeout(options.timeoutMs)
  const signal = AbortSignal.any(init.signal ? [init.signal, timeout] : [timeout])
  try {
    return await unlessAborted(signal, () => exchange(target, { ...init, signal }, options))
  } catch (cause) {
    init.signal?.throwIfAborted()
    if (cause instanceof PrivateHostError) throw cause

    const late = `no full answer within ${options.timeoutMs} ms`
    throw fetchFailed(target, cause, timeout.aborted ? late : undefined)
  }
}

async function exchange(
  url: URL,
  init: GuardedRequest,
  { allowPrivateHosts, maxBytes }: GuardedFetchOptions,
): Promise<GuardedResponse> {
  const { message } = await follow(url, init, {
    allowPrivateHosts: () => allowPrivateHosts,
    redirect: (status) => (init.method === 'PUT' && status < 307 ? 'manual' : 'follow'),
  })
  const { statusCode: status = 0 } = message
  return { status, headers: headersOf(message), body: await bodyOf(message, maxBytes) }
}

async function bodyOf(response: AsyncIterable<Buffer>, maxBytes: number): Promise<Uint8Array> {
  const chunks: Buffer[] = []
  let size = 0
  for await (const chunk of response) {
    size += chunk.length
    if (size > maxBytes) throw new Error(`its answer is over ${maxBytes} bytes`)
    chunks.push(chunk)
  }
  return new Uint8Array(Buffer.concat(chunks))
}
