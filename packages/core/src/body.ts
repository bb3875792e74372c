import { concat } from 'viem'

const SMALL_CHUNK_BYTES = 1024
const SMALL_CHUNKS_PER_JOIN = 256

/** Collects a body at about its own size. A chunk costs some hundred bytes however short it is, so short ones are joined. */
export class ByteCollector {
  size = 0
  readonly #chunks: Uint8Array[] = []
  #smallCount = 0

  add(chunk: Uint8Array): void {
    this.size += chunk.length
    this.#chunks.push(chunk)
    this.#smallCount = chunk.length < SMALL_CHUNK_BYTES ? this.#smallCount + 1 : 0
    if (this.#smallCount < SMALL_CHUNKS_PER_JOIN) return

    this.#chunks.push(concat(this.#chunks.splice(-this.#smallCount)))
    this.#smallCount = 0
  }

  bytes(): Uint8Array<ArrayBuffer> {
    const bytes = new Uint8Array(this.size)
    let offset = 0
    for (const chunk of this.#chunks) {
      bytes.set(chunk, offset)
      offset += chunk.length
    }
    return bytes
  }
}

/** Reads a body into memory, or returns nothing once it has proved longer than `maxBytes`. */
export async function readBody(
  body: ReadableStream<Uint8Array> | null,
  maxBytes: number,
): Promise<Uint8Array<ArrayBuffer> | undefined> {
  if (!body) return new Uint8Array()

  const reader = body.getReader()
  const collector = new ByteCollector()
  for (let read = await reader.read(); !read.done; read = await reader.read()) {
    collector.add(read.value)
    if (collector.size > maxBytes) {
      reader.cancel().catch(() => {})
      return undefined
    }
  }
  return collector.bytes()
}

/** Nothing for a body that is too long, broken off or not JSON. */
export async function readJson({ body }: Response, maxBytes: number): Promise<unknown> {
  try {
    return JSON.parse(new TextDecoder().decode(await readBody(body, maxBytes)))
  } catch {
    return undefined
  }
}
