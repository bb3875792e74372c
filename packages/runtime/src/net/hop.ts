// One request to one guarded host.
import { request as httpRequest, type IncomingMessage } from 'node:http'
import { request as httpsRequest } from 'node:https'
import { RecourseError } from '@recourse/core'
import { describeError } from '@recourse/core/internal/format'
import { type AllowPrivateHosts, guardHost } from './guard.js'

export type Hop = {
  method?: string | undefined
  headers?: Record<string, string> | undefined
  body?: Uint8Array | string | undefined
  signal?: AbortSignal | undefined
}

/** The host gave no usable answer: it is unreachable or slow, or it sent too much. */
export class FetchFailedError extends RecourseError {
  override name = 'FetchFailedError'
}

export function fetchFailed({ origin }: URL, cause: unknown, fault?: string): FetchFailedError {
  const text = fault ?? describeError(cause instanceof AggregateError ? cause.errors[0] : cause)
  return new FetchFailedError(`Cannot fetch from ${origin}: ${text}.`, { cause })
}

export async function send(
  url: URL,
  { method = 'GET', headers, body, signal }: Hop,
  allowPrivateHosts: AllowPrivateHosts | undefined,
): Promise<IncomingMessage> {
  const { lookup } = await guardHost(url.hostname, allowPrivateHosts)
  signal?.throwIfAborted()

  // Node leaves the body of a DELETE or an OPTIONS unframed.
  const framed = body ? { ...headers, 'content-length': `${Buffer.byteLength(body)}` } : headers
  const request = url.protocol === 'https:' ? httpsRequest : httpRequest
  return new Promise((resolve, reject) => {
    // No agent: a pooled socket may have been opened under another policy.
    request(url, { method, headers: framed, signal, lookup, agent: false }, resolve)
      .on('error', reject)
      // An answer that switches protocols ends in neither a response nor an error.
      .on('close', () => reject(new Error('it closed the connection')))
      .end(body)
  })
}

export function headersOf({ headersDistinct }: IncomingMessage): Headers {
  const headers = new Headers()
  for (const [name, values = []] of Object.entries(headersDistinct)) {
    for (const value of values) headers.append(name, value)
  }
  return headers
}
