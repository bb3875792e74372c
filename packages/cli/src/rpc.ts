import { type ChainConfig, InvalidInputError, RecourseError } from '@recourse/core'
import { describeError } from '@recourse/core/internal/format'
import { BaseError, createPublicClient, HttpRequestError, http, TimeoutError } from 'viem'

/** With viem's own limits, a silent endpoint would hold a command for over 40 s. */
const PROBE = { timeout: 5000, retryCount: 1 }

/** Checks that the RPC answers, and is on the network. It names only the URL's origin, since the rest may be a key. */
export async function checkRpc(network: ChainConfig, rpcUrl: string | undefined): Promise<void> {
  const { name, chain } = network
  const { origin } = new URL(rpcUrl ?? chain.rpcUrls.default.http[0] ?? '')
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
