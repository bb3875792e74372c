import { describeError } from '@recourse/core/internal/format'

/** The most that the wallet holds of a request or a response. */
export const MAX_BODY_BYTES = 32 * 1024 * 1024

export type BodyLimits = { maxBytes: number; seconds: number }

/** The start of a response, fit for JSON. `cut` says why it is not all of it. */
export type Excerpt = { encoding: 'text' | 'base64'; body: string; cut: string | undefined }

/** It never throws: what was paid for has to be reported, however the body ends. */
export async function readExcerpt(response: Response, limits: BodyLimits): Promise<Excerpt> {
  const { bytes, cut } = await readStart(response, limits)
  const text = asText(bytes, response.headers.get('Content-Type') ?? '', cut !== undefined)
  return text === undefined
    ? { encoding: 'base64', body: bytes.toString('base64'), cut }
    : { encoding: 'text', body: text, cut }
}

async function readStart(
  { body }: Response,
  { maxBytes, seconds }: BodyLimits,
): Promise<{ bytes: Buffer; cut: string | undefined }> {
  const reader = body?.getReader()
  const chunks: Uint8Array[] = []
  let size = 0
  let cut: string | undefined
  function stop(reason: string): void {
    cut ??= reason
    reader?.cancel().catch(() => {})
  }

  const timer = setTimeout(stop, seconds * 1000, `The body was cut after ${seconds} s.`)
  try {
    while (reader && !cut) {
      const { done, value } = await reader.read()
      if (done) break
      chunks.push(value)
      size += value.length
      if (size > maxBytes) stop(`The body was cut at ${maxBytes} bytes.`)
    }
  } catch (error) {
    stop(describeError(error))
  }
  clearTimeout(timer)
  return { bytes: Buffer.concat(chunks, Math.min(size, maxBytes)), cut }
}

function asText(bytes: Uint8Array, contentType: string, isCut: boolean): string | undefined {
  const charset = /;\s*charset="?([\w-]+)/i.exec(contentType)?.[1] ?? 'utf-8'
  try {
    // As a stream, so that a character that was cut in two is dropped and not an error.
    const text = new TextDecoder(charset, { fatal: true }).decode(bytes, { stream: isCut })
    return text.includes('\0') ? undefined : text
  } catch {
    return undefined
  }
}
