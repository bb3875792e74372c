import { fallback, isHex, keccak256, shouldThrow, type Transport } from 'viem'
import { describeError, InvalidInputError } from '../../errors/base.js'
import { findRevertData } from '../../errors/contract.js'
import { isUnavailable } from './faults.js'
import { intercept, paramsOf, type RpcCall, type RpcRequest } from './middleware.js'

/** How long an endpoint that failed goes last, so that a silent one does not cost every request its timeout. */
const REST_MS = 30_000
const PROBE_TIMEOUT_MS = 5000

type Endpoint = { transport: Transport; checkChain(): Promise<void>; isResting(): boolean }

/**
 * Asks each transport in turn until one answers. A revert is an answer. If one serves another chain at the first
 * request, every request fails; one that was down then is checked before it is used.
 */
export function failover(transports: Transport[], chainId: number): Transport {
  const endpoints = transports.map((transport, index) =>
    createEndpoint(transport, chainId, `RPC URL ${index + 1} of ${transports.length}`),
  )
  const inOrder: Transport = (config) => {
    const order = [...endpoints].sort((a, b) => Number(a.isResting()) - Number(b.isResting()))
    return fallback(
      order.map(({ transport }) => transport),
      { shouldThrow: (error) => shouldThrow(error) || findRevertData(error) !== undefined },
    )(config)
  }

  let checked: Promise<unknown> | undefined
  const checkAll = () =>
    Promise.all(
      endpoints.map(({ checkChain }) =>
        checkChain().catch((error: unknown) => {
          if (error instanceof InvalidInputError) throw error
        }),
      ),
    )

  return (config) =>
    intercept(inOrder, async (_, call, options) => {
      checked ??= checkAll()
      await checked
      const request: RpcRequest = inOrder(config).request
      return request(call, options)
    })(config)
}

function createEndpoint(transport: Transport, chainId: number, name: string): Endpoint {
  let failedAt = 0
  let verified: Promise<void> | undefined

  async function probe(): Promise<void> {
    const { request } = transport({ retryCount: 0, timeout: PROBE_TIMEOUT_MS })
    const served = Number(await request({ method: 'eth_chainId' }))
    if (served === chainId) return
    // By its place in the list, since any part of a URL may be a key.
    throw new InvalidInputError(`${name} serves chain ${served}, and not chain ${chainId}.`, {
      details: 'Every RPC URL must be of the same network.',
    })
  }

  function checkChain(): Promise<void> {
    verified ??= probe().catch((error: unknown) => {
      verified = undefined
      failedAt = Date.now()
      throw error
    })
    return verified
  }

  return {
    checkChain,
    isResting: () => Date.now() - failedAt < REST_MS,
    transport: intercept(transport, async (next, call, options) => {
      await checkChain()
      try {
        return await next(call, options)
      } catch (error) {
        if (isUnavailable(error)) failedAt = Date.now()
        const hash = await findRepeatedBroadcast(next, call, error)
        if (hash) return hash
        throw error
      }
    }),
  }
}

/** An endpoint may pass a transaction on and then fail. The next one refuses the copy, though it has been sent. */
async function findRepeatedBroadcast(
  next: RpcRequest,
  call: RpcCall,
  error: unknown,
): Promise<string | undefined> {
  const [raw] = paramsOf(call)
  if (call.method !== 'eth_sendRawTransaction' || !isHex(raw)) return undefined

  const hash = keccak256(raw)
  const refusal = describeError(error)
  if (/already (known|imported)/i.test(refusal)) return hash
  const isMined =
    /nonce too low/i.test(refusal) &&
    (await next({ method: 'eth_getTransactionReceipt', params: [hash] }))
  return isMined ? hash : undefined
}
