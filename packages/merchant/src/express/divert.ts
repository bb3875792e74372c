import type { OutgoingHttpHeaders, ServerResponse } from 'node:http'
import { BODILESS_STATUSES } from '../sale/handler.js'

/** Marks a `drain` that is for the handler, and says nothing of the connection. */
export const DIVERTED = Symbol('diverted')

const BUFFER_BYTES = 64 * 1024

/** Turns what a handler writes to `res` into a Web response, which resolves at its first write and then streams. */
export function divert(res: ServerResponse, hungUp: AbortSignal): Promise<Response> {
  return new Promise((resolve, reject) => {
    let controller: ReadableStreamDefaultController<Uint8Array> | undefined
    let started = false
    let open = true

    const body = new ReadableStream<Uint8Array>(
      {
        start: (own) => {
          controller = own
        },
        pull: () => void res.emit('drain', DIVERTED),
        cancel: () => {
          open = false
        },
      },
      new ByteLengthQueuingStrategy({ highWaterMark: BUFFER_BYTES }),
    )

    function start(): void {
      if (started) return
      started = true
      const status = res.statusCode
      resolve(
        new Response(BODILESS_STATUSES.includes(status) ? null : body, {
          status,
          headers: webHeaders(res.getHeaders()),
        }),
      )
    }

    function write(...args: unknown[]): boolean {
      start()
      const [chunk, encoding] = args
      if (open && typeof chunk === 'string') {
        controller?.enqueue(
          Buffer.from(
            chunk,
            typeof encoding === 'string' && Buffer.isEncoding(encoding) ? encoding : 'utf8',
          ),
        )
      }
      // A copy, since the writer may reuse its buffer once the callback has run.
      if (open && chunk instanceof Uint8Array) controller?.enqueue(new Uint8Array(chunk))

      const callback = args.at(-1)
      if (typeof callback === 'function') process.nextTick(callback)
      return !open || (controller?.desiredSize ?? 0) > 0
    }

    function breakOff(): void {
      if (!open) return
      open = false
      const error = new Error('The handler broke off its response.')
      reject(error)
      controller?.error(error)
    }

    Object.defineProperty(res, 'headersSent', { configurable: true, get: () => started })
    Object.assign(res, {
      write,
      flushHeaders: start,
      writeHead(status: number, ...args: unknown[]) {
        res.statusCode = status
        setHeaders(res, args.at(-1))
        start()
        return res
      },
      end(...args: unknown[]) {
        write(...args)
        if (open) controller?.close()
        open = false
        return res
      },
    })

    res.once('close', () => hungUp.aborted || breakOff())
  })
}

function webHeaders(source: OutgoingHttpHeaders): Headers {
  const headers = new Headers()
  for (const [name, values] of Object.entries(source)) {
    for (const value of [values ?? []].flat()) headers.append(name, `${value}`)
  }
  return headers
}

/** `writeHead` takes its headers as an object, or as a flat list of names and values. */
function setHeaders(res: ServerResponse, headers: unknown): void {
  if (Array.isArray(headers)) {
    for (let i = 0; i < headers.length; i += 2) res.appendHeader(headers[i], headers[i + 1])
  } else if (typeof headers === 'object' && headers !== null) {
    for (const [name, value] of Object.entries(headers)) res.setHeader(name, value)
  }
}
