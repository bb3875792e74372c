// Anyone can send a body, so what bodies cost is bounded: in memory, for each and for the process, and in time.
import { ByteCollector } from '@recourse/core/internal/input'
import { HttpError } from '@recourse/runtime/internal/http'

/** How long a body may go without a new byte. */
const IDLE_MS = 60_000
/** From this many chunks on, their mean size shows whether a copy would cost less than they do. */
const MANY_CHUNKS = 1000
const MIN_MEAN_CHUNK_BYTES = 1024

/** The bodies that all paywalls in this process hold, oldest first. */
const held = new Set<RequestBody>()
let heldBytes = 0

/** Reads a request's body, and leaves it there for the handler. */
export class RequestBody {
  #size = 0
  /** Set while the body is arriving. */
  #cutOff: ((error: HttpError) => void) | undefined

  constructor(
    /** After `read`, this is a copy if the body came in very many small chunks. */
    public request: Request,
    private readonly maxBufferedBytes: number,
  ) {}

  /** Resolves to nothing if the body is over `maxBytes`. */
  async read(maxBytes: number): Promise<Uint8Array | undefined> {
    const { request } = this
    if (Number(request.headers.get('Content-Length')) > maxBytes) return undefined
    // Each chunk that the clone yields also stays queued in the request.
    const reader = request.clone().body?.getReader()
    if (!reader) return new Uint8Array()

    let isDropped = false
    const dropQueue = () => {
      isDropped = true
      request.body?.cancel().catch(() => {})
    }
    let failure: HttpError | undefined
    this.#cutOff = (error) => {
      failure = error
      // Cancelling the clone too would close the connection, before the answer is sent.
      reader.releaseLock()
      this.release()
    }
    const timer = setTimeout(() => this.#cutOff?.(tooSlow()), IDLE_MS)
    const collector = new ByteCollector()

    try {
      for (
        let count = 1, read = await reader.read();
        !read.done;
        count++, read = await reader.read()
      ) {
        timer.refresh()
        collector.add(read.value)
        if (collector.size > maxBytes) {
          dropQueue()
          return undefined
        }
        this.#hold(read.value.length, Math.max(this.maxBufferedBytes, maxBytes))
        if (!isDropped && count >= MANY_CHUNKS && collector.size < count * MIN_MEAN_CHUNK_BYTES)
          dropQueue()
      }
    } catch (error) {
      dropQueue()
      throw failure ?? (error instanceof HttpError ? error : brokenOff())
    } finally {
      clearTimeout(timer)
      this.#cutOff = undefined
    }

    const body = collector.bytes()
    const { url, method, headers, signal } = request
    if (isDropped) this.request = new Request(url, { method, headers, signal, body })
    return body
  }

  /** Call it once the request has been answered. */
  release(): void {
    if (held.delete(this)) heldBytes -= this.#size
    this.#cutOff = undefined
  }

  /** Room is made by cutting off the oldest uploads, or a few that never end could keep everyone else out. */
  #hold(bytes: number, limit: number): void {
    if (!this.#cutOff) return
    held.add(this)
    this.#size += bytes
    heldBytes += bytes
    for (const body of held) {
      if (heldBytes <= limit) return
      body.#cutOff?.(noRoom())
    }
  }
}

const tooSlow = (): HttpError =>
  new HttpError(408, 'request_timeout', `No more of the body came for ${IDLE_MS / 1000} s.`)

const brokenOff = (): HttpError => new HttpError(400, 'invalid_request', 'The body was broken off.')

const noRoom = (): HttpError =>
  new HttpError(
    503,
    'not_ready',
    'The server is holding too many uploads. Send the same request again.',
  )
