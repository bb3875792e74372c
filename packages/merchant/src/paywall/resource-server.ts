import { InvalidInputError, RecourseError } from '@recourse/core'
import { describeError } from '@recourse/core/internal/format'
import { fetchUrlSchema, parseInput } from '@recourse/core/internal/input'
import { networkOf, SCHEME, TAB_SCHEME } from '@recourse/core/internal/x402'
import { startFacilitator } from '@recourse/facilitator'
import type { Cleanup } from '@recourse/runtime/internal/service'
import {
  type FacilitatorClient,
  HTTPFacilitatorClient,
  x402ResourceServer,
} from '@x402/core/server'
import type { SchemeNetworkServer } from '@x402/core/types'
import { bazaarResourceServerExtension } from '@x402/extensions/bazaar'
import * as z from 'zod'
import type { PaywallConfig, Settings } from './config.js'
import { confirmingSettlements, watchForHooks } from './hooks.js'

const FACILITATOR_TIMEOUT_MS = 30_000

const apiKeySchema = z.string().regex(/^[!-~]{1,256}$/, 'must be 1 to 256 visible ASCII characters')

/** Upstream's own server schemes serve only the canonical escrow, and keep every payment in memory. */
function schemeOf(scheme: string, name: 'escrow' | 'authorization'): SchemeNetworkServer {
  const flow = { supported: [name], default: name }
  return {
    scheme,
    defaultAssetTransferMethod: 'eip3009',
    paymentFlows: { eip3009: flow, permit2: flow },
    dynamicExtraFields: ['captureDeadline', 'refundDeadline'],
    async parsePrice(price) {
      if (typeof price === 'object') return price
      throw new InvalidInputError('A price must name its token.')
    },
    enhancePaymentRequirements: async (requirements) => requirements,
  }
}

export async function createResourceServer(
  { deployment }: Settings,
  facilitator: FacilitatorClient,
): Promise<x402ResourceServer> {
  const network = networkOf(deployment.chainId)
  const supported = await facilitator.getSupported().catch((cause: unknown) => {
    throw new RecourseError(`The facilitator did not answer /supported: ${describeError(cause)}.`, {
      cause,
    })
  })
  if (!supported.kinds.some((kind) => kind.scheme === SCHEME && kind.network === network)) {
    throw new InvalidInputError(`The facilitator does not support ${SCHEME} on ${network}.`)
  }

  const server = new x402ResourceServer(confirmingSettlements(facilitator))
    .register(network, schemeOf(SCHEME, 'escrow'))
    .register(network, schemeOf(TAB_SCHEME, 'escrow'))
    .register(network, schemeOf('exact', 'authorization'))
    .registerExtension(bazaarResourceServerExtension)
  await server.initialize()
  return watchForHooks(server)
}

export async function openFacilitator(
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
