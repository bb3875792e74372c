import { readBody } from '@recourse/core/internal/input'
import { bodyTooLarge, HttpError } from './error.js'

export type BodyLimits = {
  /** How much of their large bodies all requests together may hold. Default: 256 MiB. */
  totalBytes?: number
  /** How long any body may take to arrive. A large one gets a second more for each 16 KiB that has come. Default: 30. */
  seconds?: number
}

/** One request's body. What was read counts towards the total until `release`. */
export type RequestBody = { read(): Promise<Uint8Array<ArrayBuffer>>; release(): void }

/** So much of each body is outside the total, so that held uploads cannot shut out ordinary requests. */
const SMALL_BYTES = 128 * 1024
const MIN_BYTES_PER_SECOND = 16 * 1024

/**
 * Reads the bodies of one server, each within its size and time, and all within one total. Over the total, the oldest
 * that are still arriving are cut off, since one that a stranger holds open is older than an honest one.
 */
export function createBodyReader({
  totalBytes = 256 * 1024 * 1024,
  seconds = 30,
}: BodyLimits = {}): (request: Request, maxBytes: number) => RequestBody {
  let held = 0
  /** For each large body that is still arriving, oldest first, the function that cuts it off. */
  const arriving = new Set<() => void>()

  return (request, maxBytes) => {
    let received = 0
    let counted = 0
    let reading: Promise<Uint8Array<ArrayBuffer>> | undefined

    function release(): void {
      held -= counted
      counted = 0
    }

    async function read(): Promise<Uint8Array<ArrayBuffer>> {
      const stop = new AbortController()
      const started = Date.now()
      let timer: ReturnType<typeof setTimeout> | undefined

      function watch(): void {
        const left = started + (seconds + received / MIN_BYTES_PER_SECOND) * 1000 - Date.now()
        if (left > 0) timer = setTimeout(watch, left)
        else stop.abort(new HttpError(408, 'request_timeout', 'The body came too slowly.'))
      }

      function cutOff(): void {
        arriving.delete(cutOff)
        release()
        stop.abort(
          new HttpError(503, 'overloaded', 'Too many uploads are under way. Send it again.'),
        )
      }

      const meter = new TransformStream<Uint8Array, Uint8Array>({
        transform(chunk, controller) {
          received += chunk.length
          const more = Math.min(received, maxBytes) - SMALL_BYTES - counted
          if (more > 0 && !stop.signal.aborted) {
            held += more
            counted += more
            for (const cutOldest of arriving.add(cutOff)) if (held > totalBytes) cutOldest()
          }
          stop.signal.throwIfAborted()
          controller.enqueue(chunk)
        },
      })

      watch()
      try {
        const stream = request.body?.pipeThrough(meter, { signal: stop.signal }) ?? null
        const body = await readBody(stream, maxBytes)
        if (!body) throw bodyTooLarge(maxBytes)
        return body
      } finally {
        clearTimeout(timer)
        arriving.delete(cutOff)
      }
    }

    return {
      release,
      read() {
        reading ??= read()
        return reading
      },
    }
  }
}
