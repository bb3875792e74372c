import { promisify } from 'node:util'
import { brotliDecompress, unzip } from 'node:zlib'
import { MAX_EVIDENCE_BYTES } from '@recourse/core'

const decoders = new Map([
  ['gzip', promisify(unzip)],
  ['deflate', promisify(unzip)],
  ['br', promisify(brotliDecompress)],
])

/** The body as the payer's client shows it. One that cannot be decoded within the size limit is judged as it is. */
export async function decode(body: Uint8Array, contentEncoding: string): Promise<Uint8Array> {
  const decoder = decoders.get(contentEncoding.trim().toLowerCase())
  return decoder ? decoder(body, { maxOutputLength: MAX_EVIDENCE_BYTES }).catch(() => body) : body
}
