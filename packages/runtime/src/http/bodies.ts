// Anyone can send a body, so what bodies cost is bounded: in memory, for each and for the process, and in time.
import { ByteCollector } from '@recourse/core/internal/input'
import { bodyTooLarge, HttpError } from './error.js'

export type BodyLimits = {
  maxBytes: number
  /** How much of their large bodies all requests in the process may hold together. Default: 256 MiB. */
  totalBytes?: number
  /** How long any body may take to arrive. A large one gets a second more for each 16 KiB that has come. Default: 30. */
  seconds?: number
}

/** So much of each body is outside the total, so that held uploads cannot shut out ordinary requests. */
const SMALL_BYTES = 128 * 1024
const MIN_BYTES_PER_SECOND = 16 * 1024

/** The large bodies that this process holds, oldest first. */
const held = new Set<LimitedBody>()
let heldBytes = 0

/** One request's body. What has been read counts towards the total until `release`. */
export class LimitedBody {
  #counted = 0
  /** Set while the body is arriving. */
  #cutOff: ((error: HttpError) => void) | undefined

  constructor(private readonly limits: BodyLimits) {}

  /** It throws an `HttpError`, and leaves the stream open: cancelling it would close the connection before the answer is sent. */
  async read(
    stream: ReadableStream<Uint8Array> | null,
    onChunk?: (size: number) => void,
  ): Promise<Uint8Array<ArrayBuffer>> {
    const { maxBytes, seconds = 30 } = this.limits
    const collector = new ByteCollector()
    if (!stream) return collector.bytes()

    const reader = stream.getReader()
    let failure: HttpError | undefined
    const cutOff = (error: HttpError): void => {
      failure = error
      this.release()
      // This rejects the read that is waiting, or else the next.
      reader.releaseLock()
    }
    this.#cutOff = cutOff

    const started = Date.now()
    let timer: NodeJS.Timeout | undefined
    function watch(): void {
      const left = started + (seconds + collector.size / MIN_BYTES_PER_SECOND) * 1000 - Date.now()
      if (left > 0) timer = setTimeout(watch, left)
      else cutOff(new HttpError(408, 'request_timeout', 'The body came too slowly.'))
    }

    try {
      watch()
      for (let read = await reader.read(); !read.done; read = await reader.read()) {
        collector.add(read.value)
        if (collector.size > maxBytes) throw bodyTooLarge(maxBytes)
        this.#count(collector.size)
        onChunk?.(collector.size)
      }
      return collector.bytes()
    } catch (error) {
      this.release()
      if (error instanceof HttpError) throw error
      throw failure ?? new HttpError(400, 'invalid_request', 'The body was broken off.')
    } finally {
      clearTimeout(timer)
      this.#cutOff = undefined
    }
  }

  /** Call it once the request has been answered. */
  release(): void {
    if (held.delete(this)) heldBytes -= this.#counted
    this.#cutOff = undefined
  }

  /** Room is made by cutting off the oldest uploads, since one that a stranger holds open is older than an honest one. */
  #count(size: number): void {
    const more = size - SMALL_BYTES - this.#counted
    if (more <= 0 || !this.#cutOff) return
    held.add(this)
    this.#counted += more
    heldBytes += more

    const { totalBytes = 256 * 1024 * 1024 } = this.limits
    for (const body of held) {
      if (heldBytes <= totalBytes) return
      body.#cutOff?.(
        new HttpError(503, 'overloaded', 'Too many uploads are under way. Send it again.'),
      )
    }
  }
}
