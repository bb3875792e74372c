import { type ChainConfig, InvalidInputError, RecourseError } from '@recourse/core'
import { fetchWithShortRetryAfter, splitRpcUrls } from '@recourse/core/internal/chain'
import { describeError, toError } from '@recourse/core/internal/format'
import { BaseError, createPublicClient, HttpRequestError, http, TimeoutError } from 'viem'
import { printWarning } from './output.js'

/** With viem's own limits, a silent endpoint would hold a command for over 40 s. */
const PROBE = { timeout: 5000, retryCount: 1, fetchFn: fetchWithShortRetryAfter }

/** Checks that some RPC answers, and that each that does is on the network. One that is down beside it is a warning. */
export async function checkRpc(network: ChainConfig, rpcUrl: string | undefined): Promise<void> {
  const urls = rpcUrl ? splitRpcUrls(rpcUrl) : network.chain.rpcUrls.default.http.slice(0, 1)
  const results = await Promise.allSettled(urls.map((url) => checkRpcUrl(network, url)))
  const failures = results.flatMap((result) =>
    result.status === 'rejected' ? [toError(result.reason)] : [],
  )

  const wrongChain = failures.find((failure) => failure instanceof InvalidInputError)
  if (wrongChain || failures.length === urls.length) throw wrongChain ?? failures[0]
  for (const failure of failures) printWarning(describeError(failure))
}

/** It names only the URL's origin, since the rest may be a key. */
async function checkRpcUrl({ name, chain }: ChainConfig, rpcUrl: string): Promise<void> {
  const { origin } = new URL(rpcUrl)
  const probe = createPublicClient({ chain, transport: http(rpcUrl, PROBE) })

  const chainId = await probe.getChainId().catch((cause: unknown) => {
    throw new RecourseError(`The RPC at ${origin} does not answer: ${faultOf(cause)}.`, {
      details: `Check RPC_URL${name === 'anvil' ? ', and that `recourse dev` is running' : ''}.`,
      cause,
    })
  })
  if (chainId !== chain.id) {
    throw new InvalidInputError(
      `NETWORK is ${name}, chain ${chain.id}, but the RPC at ${origin} serves chain ${chainId}.`,
      { details: 'Set NETWORK and RPC_URL to the same chain.' },
    )
  }
}

function faultOf(error: unknown): string {
  if (error instanceof TimeoutError) return `nothing came in ${PROBE.timeout / 1000} s`
  if (error instanceof HttpRequestError && error.status) return `its HTTP status is ${error.status}`

  const root = error instanceof BaseError ? error.walk() : error
  if (root instanceof SyntaxError || root instanceof TypeError) return 'its reply is not JSON-RPC'
  // Node's error for a name with several addresses has a code and no message.
  const code = root instanceof Error && 'code' in root ? root.code : undefined
  if (code === 'ECONNREFUSED') return 'the connection was refused'
  return typeof code === 'string' ? code : describeError(error).replace(/\.$/, '')
}
