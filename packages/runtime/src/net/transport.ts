import type { IncomingMessage } from 'node:http'
import { pipeline, type Readable, type Transform } from 'node:stream'
import { createBrotliDecompress, createUnzip } from 'node:zlib'
import { RecourseError } from '@recourse/core'
import { fetchUrlSchema, parseInput } from '@recourse/core/internal/input'
import { unlessAborted } from '../abort.js'
import { fetchFailed, type Hop, headersOf } from './hop.js'
import { follow } from './redirects.js'

export type Transport = (request: Request) => Promise<Response>

/** Asked before each hop. It says whether the host may be a private one, or throws a `RecourseError` to refuse it. */
type Admit = (url: URL) => { allowPrivate: boolean }

const DEFAULT_HEADERS = { accept: '*/*', 'user-agent': 'recourse' }
/** These would let a caller reach another site at a checked address, or hide one request in another. */
const FRAMING_HEADERS = /^(host|connection|content-length|transfer-encoding|upgrade|expect)$/
const NO_BODY = [204, 205, 304]

const decoders = new Map<string, () => Transform>([
  ['gzip', createUnzip],
  ['deflate', createUnzip],
  ['br', createBrotliDecompress],
])

/**
 * A `fetch` for URLs that a stranger chose, which guards each hop. Unlike `guardedFetch` it takes any method and
 * streams the body, so the limits on size and time are the caller's.
 */
export function createGuardedTransport(admit: Admit): Transport {
  return async (request) => {
    const url = new URL(parseInput(fetchUrlSchema, request.url, 'URL'))
    const { signal } = request
    signal.throwIfAborted()

    try {
      return await unlessAborted(signal, () => exchange(url, request, admit))
    } catch (cause) {
      signal.throwIfAborted()
      throw cause instanceof RecourseError ? cause : fetchFailed(url, cause)
    }
  }
}

async function exchange(start: URL, request: Request, admit: Admit): Promise<Response> {
  const { message, url, redirected } = await follow(start, await firstHop(request), {
    allowPrivateHosts: (url) => admit(url).allowPrivate,
    redirect: () => request.redirect,
    foreignHeaders: DEFAULT_HEADERS,
  })
  return Object.defineProperties(toResponse(message, request), {
    url: { value: url.href },
    redirected: { value: redirected },
  })
}

async function firstHop(request: Request): Promise<Hop> {
  const { method, signal } = request
  const given = [...request.headers].filter(([name]) => !FRAMING_HEADERS.test(name))
  const body = request.body ? new Uint8Array(await request.arrayBuffer()) : undefined
  return { method, signal, body, headers: { ...DEFAULT_HEADERS, ...Object.fromEntries(given) } }
}

function toResponse(message: IncomingMessage, request: Request): Response {
  const { statusCode: status = 0 } = message
  try {
    const init = { status, headers: headersOf(message) }
    if (request.method !== 'HEAD' && !NO_BODY.includes(status))
      return new Response(toStream(decoded(message), request), init)
    message.destroy()
    return new Response(null, init)
  } catch (error) {
    message.destroy()
    throw error
  }
}

/** A receipt covers the body as the merchant wrote it, and a proxy may have compressed it since. */
function decoded(message: IncomingMessage): Readable {
  const decoder = decoders.get(message.headers['content-encoding']?.toLowerCase() ?? '')
  return decoder ? pipeline(message, decoder(), () => {}) : message
}

/** It keeps the request alive, whose signal stops following the caller's once it is collected. */
function toStream(source: Readable, request: Request): ReadableStream<Uint8Array> {
  const chunks: AsyncIterator<Buffer> = source[Symbol.asyncIterator]()
  return new ReadableStream({
    async pull(controller) {
      const { done, value } = await chunks.next().catch((cause: unknown) => {
        request.signal.throwIfAborted()
        throw fetchFailed(new URL(request.url), cause, 'its answer broke off')
      })
      if (done) controller.close()
      else controller.enqueue(value)
    },
    cancel: () => void source.destroy(),
  })
}
