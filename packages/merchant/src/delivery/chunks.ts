type Read = Uint8Array | 'end'

/** Resolves like `work`, or to `'late'`. The work goes on. */
export async function within<T>(milliseconds: number, work: Promise<T>): Promise<T | 'late'> {
  let timer: NodeJS.Timeout | undefined
  const late = new Promise<'late'>((resolve) => {
    timer = setTimeout(resolve, milliseconds, 'late')
  })
  try {
    return await Promise.race([work, late])
  } finally {
    clearTimeout(timer)
  }
}

/** A body's reader whose reads can time out without losing a chunk. */
export class Chunks {
  readonly #reader: ReadableStreamDefaultReader<Uint8Array>
  #pending: Promise<Read> | undefined

  constructor(body: ReadableStream<Uint8Array>) {
    this.#reader = body.getReader()
  }

  async next(milliseconds: number): Promise<Read | 'late'> {
    this.#pending ??= this.#reader.read().then(({ done, value }): Read => {
      if (done) return 'end'
      if (value instanceof Uint8Array) return value
      throw new TypeError('A chunk of the body is not a Uint8Array.')
    })
    const read = await within(milliseconds, this.#pending)
    if (read !== 'late') this.#pending = undefined
    return read
  }

  cancel(): void {
    this.#reader.cancel().catch(() => {})
  }
}
