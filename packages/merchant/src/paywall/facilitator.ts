import { InvalidInputError, RecourseError } from '@recourse/core'
import { describeError } from '@recourse/core/internal/format'
import { fetchUrlSchema, parseInput } from '@recourse/core/internal/input'
import { networkOf, SCHEME } from '@recourse/core/internal/x402'
import { startFacilitator } from '@recourse/facilitator'
import type { Cleanup } from '@recourse/runtime/internal/service'
import { type FacilitatorClient, HTTPFacilitatorClient } from '@x402/core/server'
import * as z from 'zod'
import type { Settings } from '../sale/settings.js'
import type { PaywallConfig } from './config.js'

const FACILITATOR_TIMEOUT_MS = 30_000

const apiKeySchema = z.string().regex(/^[!-~]{1,256}$/, 'must be 1 to 256 visible ASCII characters')

/** The given facilitator, or one in this process. It must support our scheme. */
export async function openFacilitator(
  settings: Settings,
  config: PaywallConfig,
  cleanup: Cleanup,
): Promise<FacilitatorClient> {
  const facilitator = await connect(settings, config, cleanup)
  const network = networkOf(settings.deployment.chainId)
  const { kinds } = await facilitator.getSupported().catch((cause: unknown) => {
    throw new RecourseError(`The facilitator did not answer /supported: ${describeError(cause)}.`, {
      cause,
    })
  })
  if (kinds.some((kind) => kind.scheme === SCHEME && kind.network === network)) return facilitator
  throw new InvalidInputError(`The facilitator does not support ${SCHEME} on ${network}.`)
}

async function connect(
  { runtime, token, deployment }: Settings,
  config: PaywallConfig,
  cleanup: Cleanup,
): Promise<FacilitatorClient> {
  const { facilitator, publicClient, walletClient, gas } = config
  if (typeof facilitator === 'object') return facilitator
  if (facilitator !== undefined) {
    const key = parseInput(apiKeySchema.optional(), config.facilitatorApiKey, 'facilitatorApiKey')
    const headers: Record<string, string> = key ? { Authorization: `Bearer ${key}` } : {}
    return new HTTPFacilitatorClient({
      url: parseInput(fetchUrlSchema, facilitator, 'facilitator URL'),
      timeoutMs: FACILITATOR_TIMEOUT_MS,
      createAuthHeaders: async () => ({ verify: headers, settle: headers, supported: headers }),
    })
  }

  const { x402, close } = await startFacilitator({
    publicClient,
    walletClient,
    deployment,
    runtime,
    gas,
    tokens: [token],
    index: false,
  })
  cleanup.add(close)
  const network = networkOf(deployment.chainId)
  return {
    verify: (payload, requirements) => x402.verify(payload, requirements),
    settle: (payload, requirements) => x402.settle(payload, requirements),
    async getSupported() {
      const supported = x402.getSupported()
      return { ...supported, kinds: supported.kinds.map((kind) => ({ ...kind, network })) }
    },
  }
}
