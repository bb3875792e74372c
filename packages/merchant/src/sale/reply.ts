import type { HttpError } from '@recourse/runtime/internal/http'
import type { StoredHead } from '../store/schema.js'
import type { BodyReader } from './body-reader.js'

/**
 * A response, on any transport. A `Response` is one. A status under 400 is a success, and the headers carry the proof of
 * payment under their HTTP names.
 */
export type Reply = {
  status: number
  headers: Headers
  body: Uint8Array<ArrayBuffer> | ReadableStream<Uint8Array> | null
}

/** A response as far as it has been read. With `rest` it is a stream, of which `bytes` is the start. */
export type BufferedResponse = {
  status: number
  headers: Headers
  bytes: Buffer<ArrayBuffer>
  rest?: BodyReader | undefined
  /** What the handler threw, if it did. */
  error?: unknown
}

/** A response as it is stored. Its body is null if that is too large to keep, or is not whole. */
export type EndedResponse = { status: number; headers: Headers; body: Buffer | null }

export const isSuccess = ({ status }: { status: number }): boolean => status < 400

export function jsonResponse(
  status: number,
  headers: Record<string, string>,
  body: object,
): BufferedResponse {
  return {
    status,
    headers: new Headers({ ...headers, 'Content-Type': 'application/json' }),
    bytes: Buffer.from(JSON.stringify(body)),
  }
}

export function errorResponse(error: HttpError): BufferedResponse {
  const { status, headers, body } = error.toParts()
  return jsonResponse(status, headers, body)
}

export function toReply({ status, headers, bytes }: BufferedResponse): Reply {
  return { status, headers, body: bytes }
}

export function setHeaders(
  { headers }: { headers: Headers },
  values: Record<string, string>,
): void {
  for (const [name, value] of Object.entries(values)) headers.set(name, value)
}

/** Marks the response private, so that a shared cache never serves it to someone who has not paid. */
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

/** What is kept for a retry. CORS headers are left out, since they are for the page that asked first. */
export function storedHead({ status, headers }: EndedResponse, omitted = ''): StoredHead {
  const isKept = (name: string) =>
    !name.startsWith('access-control-') && name !== omitted.toLowerCase()
  return { status, headers: [...headers].filter(([name]) => isKept(name)) }
}
