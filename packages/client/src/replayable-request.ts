import { InvalidInputError } from '@recourse/core'
import { readBody } from '@recourse/core/internal/input'
import { checkExpectation, type Expectation } from './refund/expect.js'
import type { EscrowRequestInit } from './response.js'

/** A request that can be sent any number of times. Making and cloning a `Request` costs more than a voucher does. */
export type ReplayableRequest = {
  url: URL
  /** The URL for logs, without the query, which can hold a secret. */
  resource: string
  method: string
  body: Uint8Array<ArrayBuffer> | undefined
  headers: HeadersInit | undefined
  signal: AbortSignal | null | undefined
  expect: Expectation | undefined
  /** The caller's own arguments to `fetch`, which carry the settings that are not copied above. */
  fetchArguments: [input: string | Request, init: RequestInit | undefined]
}

export type CredentialHeader = [header: string, value: string]

const MAX_BODY_BYTES = 32 * 1024 * 1024
const MAX_RESOURCE_LENGTH = 2048

/** A paid request may be sent twice, so a stream or a form has to be held as bytes. */
export async function toReplayableRequest(
  input: string | URL | Request,
  init?: EscrowRequestInit,
): Promise<ReplayableRequest> {
  const expect = init?.expect
  if (expect !== undefined) checkExpectation(expect)
  if (!(input instanceof Request) && !init?.body && URL.canParse(input)) {
    const url = new URL(input)
    const { method = 'GET', headers, signal } = init ?? {}
    const resource = resourceOf(url)
    return {
      url,
      resource,
      method,
      body: undefined,
      headers,
      signal,
      expect,
      fetchArguments: [url.href, init],
    }
  }

  const request = new Request(input, init)
  const body = request.body ? await readBody(request.body, MAX_BODY_BYTES) : undefined
  if (request.body && !body) {
    throw new InvalidInputError(
      `The request's body is over ${MAX_BODY_BYTES} bytes, so it cannot be paid for.`,
    )
  }
  const { method, headers, signal } = request
  const url = new URL(request.url)
  return {
    url,
    resource: resourceOf(url),
    method,
    body,
    headers,
    signal,
    expect,
    fetchArguments: [request, init],
  }
}

function resourceOf({ protocol, host, pathname }: URL): string {
  return `${protocol}//${host}${pathname.slice(0, MAX_RESOURCE_LENGTH)}`
}
