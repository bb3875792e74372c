import { once } from 'node:events'
import type { IncomingMessage, ServerResponse } from 'node:http'
import { ByteCollector } from '@recourse/core/internal/input'
import { HttpError } from '@recourse/runtime/internal/http'

type ParsedRequest = IncomingMessage & { body?: unknown }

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
export function bodyOf(req: ParsedRequest, res: ServerResponse): ReadableStream<Uint8Array> {
  let collector = new ByteCollector()
  // A caller can keep the connection of a refused upload open, and must not keep its bytes in memory with it.
  res.once('close', () => {
    collector = new ByteCollector()
  })

  return new ReadableStream<Uint8Array>(
    {
      async pull(controller) {
        if (req.readableEnded) {
          controller.enqueue(parsedBytes(req))
          return controller.close()
        }

        if (req.destroyed) throw new Error('The connection has closed.')
        while (req.readableLength === 0 && !req.complete) await once(req, 'readable')
        if (req.readableLength > 0) {
          const chunk: Buffer = req.read()
          collector.add(chunk)
          controller.enqueue(chunk)
        }
        if (!req.complete) return

        // In the same turn as the last read, or the request would end before it has its bytes back.
        if (collector.size > 0) req.unshift(collector.bytes())
        collector = new ByteCollector()
        controller.close()
      },
    },
    { highWaterMark: 0 },
  )
}

/** What a parser made of the bytes still tells one request from another, if it has put all of them in `req.body`. */
function parsedBytes(req: ParsedRequest): Uint8Array {
  const body = rawBodies.get(req) ?? req.body
  if (body instanceof Uint8Array) return new Uint8Array(body)
  if (typeof body === 'string') return new TextEncoder().encode(body)

  const type = req.headers['content-type'] ?? ''
  const json = JSON.stringify(body ?? {})
  const isPartial =
    /^multipart\//i.test(type) ||
    (json === '{}' && !/json|urlencoded/i.test(type)) ||
    body === undefined
  const isPaid =
    ['payment-signature', 'x-payment', 'payment-authorization'].some((name) => req.headers[name]) ||
    /^Payment\s/i.test(req.headers.authorization ?? '')
  if (!isPartial || !isPaid) return new TextEncoder().encode(json)

  throw new HttpError(
    415,
    'body_already_read',
    'Middleware such as multer has read the body, so the payment cannot be bound to it. The server must run `paid` first.',
  )
}
