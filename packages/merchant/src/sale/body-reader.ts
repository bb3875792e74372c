import { LATE, within } from './timeout.js'

type Read = Uint8Array | 'end'

/** Reads a handler's body. A read can time out without losing a chunk, and a body that ends short of its length throws. */
export class BodyReader {
  readonly #reader: ReadableStreamDefaultReader<Uint8Array>
  #pending: Promise<Read> | undefined
  /** How many bytes have been read. */
  size = 0

  /** `length` is the stated one, or infinity. */
  constructor(
    body: ReadableStream<Uint8Array>,
    readonly length: number,
  ) {
    this.#reader = body.getReader()
  }

  async next(milliseconds: number): Promise<Read | typeof LATE> {
    this.#pending ??= this.#read()
    const read = await within(milliseconds, this.#pending)
    if (read === LATE) return read

    this.#pending = undefined
    if (read === 'end') requireLength(this.size, this.length)
    else this.size += read.length
    return read
  }

  cancel(): void {
    this.#reader.cancel().catch(() => {})
  }

  async #read(): Promise<Read> {
    const { done, value } = await this.#reader.read()
    if (done) return 'end'
    if (value instanceof Uint8Array) return value
    this.cancel()
    throw new TypeError('A chunk of the body is not a Uint8Array.')
  }
}

export function statedLength(headers: Headers): number {
  const text = headers.get('Content-Length') ?? ''
  return /^\d+$/.test(text) ? Number(text) : Number.POSITIVE_INFINITY
}

export function requireLength(size: number, length: number): void {
  if (size >= length || length === Number.POSITIVE_INFINITY) return
  throw new Error(`The body ended after ${size} of the ${length} bytes in its Content-Length.`)
}
