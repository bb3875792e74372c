import { bodyTooLarge, LimitedBody } from '@recourse/runtime/internal/http'

/** From this many chunks on, their mean size shows whether a copy would cost less than they do. */
const MANY_CHUNKS = 1000
const MIN_MEAN_CHUNK_BYTES = 1024
const SECONDS_TO_ARRIVE = 60

/** Reads a request's body within the process's limits, and leaves it there for the handler. */
export class RequestBody {
  #limited: LimitedBody | undefined

  constructor(
    /** After `read`, this is a copy if the body came in very many small chunks. */
    public request: Request,
    private readonly maxBufferedBytes: number,
  ) {}

  async read(maxBytes: number): Promise<Uint8Array> {
    const { request } = this
    const { url, method, headers, signal } = request
    if (Number(headers.get('Content-Length')) > maxBytes) throw bodyTooLarge(maxBytes)
    const totalBytes = Math.max(this.maxBufferedBytes, maxBytes)
    this.#limited = new LimitedBody({ maxBytes, totalBytes, seconds: SECONDS_TO_ARRIVE })

    // Each chunk that the clone yields also stays queued in the request, until that is cancelled.
    let isDropped = false
    function dropQueue(): void {
      if (!isDropped) request.body?.cancel().catch(() => {})
      isDropped = true
    }

    let count = 0
    try {
      const body = await this.#limited.read(request.clone().body, (size) => {
        if (++count >= MANY_CHUNKS && size < count * MIN_MEAN_CHUNK_BYTES) dropQueue()
      })
      if (isDropped) this.request = new Request(url, { method, headers, signal, body })
      return body
    } catch (error) {
      dropQueue()
      throw error
    }
  }

  /** Call it once the request has been answered. */
  release(): void {
    this.#limited?.release()
  }
}
