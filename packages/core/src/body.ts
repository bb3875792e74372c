import { concat } from 'viem'

/** Reads a body into memory, or returns nothing once it has proved longer than `maxBytes`. */
export async function readBody(
  body: ReadableStream<Uint8Array> | null,
  maxBytes: number,
): Promise<Uint8Array<ArrayBuffer> | undefined> {
  if (!body) return new Uint8Array()

  const reader = body.getReader()
  const chunks: Uint8Array[] = []
  for (let size = 0; ; ) {
    const { done, value } = await reader.read()
    if (done) return new Uint8Array(chunks.length > 0 ? concat(chunks) : [])

    size += value.length
    if (size > maxBytes) {
      reader.cancel().catch(() => {})
      return undefined
    }
    chunks.push(value)
  }
}

/** Nothing for a body that is too long, broken off or not JSON. */
export async function readJson({ body }: Response, maxBytes: number): Promise<unknown> {
  try {
    return JSON.parse(new TextDecoder().decode(await readBody(body, maxBytes)))
  } catch {
    return undefined
  }
}
