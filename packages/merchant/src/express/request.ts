import type { IncomingMessage, ServerResponse } from 'node:http'

type ParsedRequest = IncomingMessage & { protocol: string; originalUrl: string; body?: unknown }

const rawBodies = new WeakMap<IncomingMessage, Uint8Array>()

/**
 * Give it to a body parser that runs before the paywall, so that receipts name the bytes that the payer sent.
 *
 * @example
 * app.use(express.json({ verify: keepRawBody }))
 */
export function keepRawBody(req: IncomingMessage, _res: ServerResponse, bytes: Uint8Array): void {
  rawBodies.set(req, bytes)
}

/** The body is read only if the paywall asks for it, and is still there for a parser that runs later. */
export function toWebRequest(req: ParsedRequest, signal: AbortSignal, maxBytes: number): Request {
  const headers = new Headers()
  for (const [name, value] of Object.entries(req.headers)) {
    if (value !== undefined && !name.startsWith(':')) headers.set(name, `${value}`)
  }

  const { method = 'GET' } = req
  const isSent = headers.has('Transfer-Encoding') || Number(headers.get('Content-Length')) > 0
  const body = new ReadableStream<Uint8Array>(
    {
      async pull(controller) {
        controller.enqueue(req.readableEnded ? parsedBytes(req) : await peek(req, maxBytes))
        controller.close()
      },
    },
    { highWaterMark: 0 },
  )

  return new Request(urlOf(req), {
    method,
    headers,
    signal,
    ...(isSent && method !== 'GET' && method !== 'HEAD' && { body, duplex: 'half' }),
  })
}

/**
 * Aborts if the payer ends the connection. A handler ends it through `res.destroy`, and Express by destroying the
 * socket with no error; whatever a payer does to a socket ends it or gives it one.
 */
export function watchHangUp({ socket }: IncomingMessage, res: ServerResponse): AbortSignal {
  const controller = new AbortController()
  const destroy = res.destroy.bind(res)
  let byHandler = false

  res.destroy = (error) => {
    byHandler ||= !socket.destroyed
    return destroy(error)
  }
  res.prependOnceListener('close', () => {
    if (!res.writableEnded && !byHandler && (socket.readableEnded || socket.errored))
      controller.abort()
  })
  return controller.signal
}

/** The path and query are those that Express routes by, whatever the Host header holds. */
function urlOf({ protocol, headers, originalUrl }: ParsedRequest): string {
  const stated = `${protocol === 'https' ? 'https' : 'http'}://${headers.host}`
  const origin = URL.canParse(stated) ? new URL(stated).origin : 'http://unknown.invalid'
  return `${origin}/${originalUrl.replace(/^([a-z]+:\/\/[^/?#]*)?\/?/i, '')}`
}

/** What a parser made of the bytes still tells one request from another. */
function parsedBytes(req: ParsedRequest): Uint8Array {
  const body = rawBodies.get(req) ?? req.body
  if (body instanceof Uint8Array) return new Uint8Array(body)
  return new TextEncoder().encode(typeof body === 'string' ? body : JSON.stringify(body))
}

/** Reads to the end, or to just past `maxBytes`, and puts the bytes back before the stream can end. */
function peek(req: IncomingMessage, maxBytes: number): Promise<Uint8Array> {
  return new Promise((resolve, reject) => {
    const chunks: Buffer[] = []
    let size = 0

    function read(): void {
      while (req.readableLength > 0) {
        const chunk: Buffer = req.read()
        chunks.push(chunk)
        size += chunk.length
      }
      if (!req.complete && size <= maxBytes) return

      req.off('readable', read).off('error', reject)
      const bytes = Buffer.concat(chunks)
      if (size > 0) req.unshift(bytes)
      resolve(new Uint8Array(bytes))
    }
    req.on('readable', read).once('error', reject)
    if (req.complete) read()
  })
}
