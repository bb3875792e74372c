import { http, type Transport } from 'viem'
import { parseInput } from '../../schema.js'
import { failover } from './failover.js'
import { readingOwnWrites } from './own-writes.js'
import { rpcUrlListSchema, splitRpcUrls } from './urls.js'

const MAX_RETRY_AFTER_SECONDS = 5

/** The transport that `connect` makes. Without a URL it uses the network's public endpoint. */
export function createRpcTransport(
  chainId: number,
  rpcUrl: string | readonly string[] | undefined,
): Transport {
  const urls = typeof rpcUrl === 'string' ? splitRpcUrls(rpcUrl) : rpcUrl
  // An empty variable has always meant the public endpoint, but an empty list is a mistake.
  const [first, ...others] = rpcUrl ? parseInput(rpcUrlListSchema, urls, 'rpcUrl') : []
  const at = (url: string | undefined) => http(url, { fetchFn: fetchWithShortRetryAfter })
  return readingOwnWrites(
    others.length === 0 ? at(first) : failover([first, ...others].map(at), chainId),
    chainId,
  )
}

/** viem waits as long as `Retry-After` says, which for a spent monthly quota can be days. */
export async function fetchWithShortRetryAfter(
  input: string | URL | Request,
  init?: RequestInit,
): Promise<Response> {
  const response = await fetch(input, init)
  if (response.ok || Number(response.headers.get('Retry-After')) <= MAX_RETRY_AFTER_SECONDS)
    return response

  const headers = new Headers(response.headers)
  headers.delete('Retry-After')
  const { status, statusText } = response
  return new Response(response.body, { status, statusText, headers })
}
