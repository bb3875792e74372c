import type { HttpError } from '@recourse/runtime/internal/http'
import type { Chunks } from './chunks.js'

/** What a handler came up with. With `rest` it is a stream, of which `bytes` is the start. */
export type Answer = {
  status: number
  headers: Headers
  bytes: Buffer<ArrayBuffer>
  rest?: Chunks | undefined
  /** What the handler threw, if it did. */
  error?: unknown
}

const BODILESS = [204, 205, 304]

export const isCharged = ({ status }: Pick<Answer, 'status'>): boolean => status < 400

export async function answerOf(refusal: HttpError): Promise<Answer> {
  const response = refusal.toResponse()
  const { status, headers } = response
  return { status, headers, bytes: Buffer.from(await response.arrayBuffer()) }
}

export function toResponse(
  { status, headers }: Pick<Answer, 'status' | 'headers'>,
  body: Uint8Array<ArrayBuffer> | ReadableStream<Uint8Array>,
): Response {
  return new Response(BODILESS.includes(status) ? null : body, { status, headers })
}

/** Or a shared cache could hand what one payer bought to everyone. */
export function privateHeaders(source: Headers): Headers {
  const headers = new Headers(source)
  const kept = (headers.get('Cache-Control') ?? '')
    .split(',')
    .map((directive) => directive.trim())
    .filter((directive) => !/^(public|private(=.*)?|s-maxage=.*|)$/i.test(directive))
  headers.set('Cache-Control', ['private', ...kept].join(', '))
  // CDNs obey these before Cache-Control.
  for (const [name] of source)
    if (/cdn-cache-control$|^surrogate-control$/.test(name)) headers.delete(name)
  return headers
}
