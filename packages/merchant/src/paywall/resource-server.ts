import { InvalidInputError, RecourseError } from '@recourse/core'
import {
  describeError,
  httpUrlSchema,
  networkOf,
  parseInput,
  SCHEME,
} from '@recourse/core/internal'
import { createFacilitator } from '@recourse/facilitator'
import {
  type FacilitatorClient,
  HTTPFacilitatorClient,
  x402ResourceServer,
} from '@x402/core/server'
import type { PaymentRequirements, SchemeNetworkServer } from '@x402/core/types'
import type { PaywallConfig, Settings } from './config.js'
import { deadlinesAt } from './deadlines.js'
import type { PricedRoute } from './route.js'

const escrowFlow = { supported: ['escrow'], default: 'escrow' } as const

/** Upstream's own server scheme serves only the canonical escrow, and keeps every payment in memory. */
const scheme: SchemeNetworkServer = {
  scheme: SCHEME,
  defaultAssetTransferMethod: 'eip3009',
  paymentFlows: { eip3009: escrowFlow, permit2: escrowFlow },
  dynamicExtraFields: ['captureDeadline', 'refundDeadline'],
  async parsePrice(price) {
    if (typeof price === 'object') return price
    throw new InvalidInputError('A price must name its token.')
  },
  enhancePaymentRequirements: async (requirements) => requirements,
}

export async function createResourceServer(
  settings: Settings,
  choice: PaywallConfig['facilitator'],
): Promise<x402ResourceServer> {
  const network = networkOf(settings.deployment.chainId)
  const facilitator = await facilitatorOf(settings, choice)

  const supported = await facilitator.getSupported().catch((cause: unknown) => {
    throw new RecourseError(`The facilitator did not answer /supported: ${describeError(cause)}.`, {
      cause,
    })
  })
  if (!supported.kinds.some((kind) => kind.scheme === SCHEME && kind.network === network)) {
    throw new InvalidInputError(`The facilitator does not support ${SCHEME} on ${network}.`)
  }

  const server = new x402ResourceServer(facilitator).register(network, scheme)
  await server.initialize()
  return server
}

export async function buildOffers(
  server: x402ResourceServer,
  settings: Settings,
  route: PricedRoute,
  now: number,
): Promise<PaymentRequirements[]> {
  const { deployment, token, terms, receiver, relayUrl } = settings
  const offers = route.transferMethods.map((assetTransferMethod) =>
    server.buildPaymentRequirements({
      scheme: SCHEME,
      network: networkOf(deployment.chainId),
      payTo: receiver,
      price: { asset: token.address, amount: `${route.amount}` },
      maxTimeoutSeconds: settings.maxTimeoutSeconds,
      extra: {
        name: token.name,
        version: token.version,
        assetTransferMethod,
        authCaptureEscrow: deployment.escrow,
        operatorType: 'custom',
        captureAuthorizer: terms.operatorAddress,
        captureMode: 'deferred',
        ...deadlinesAt(settings, now),
        feeRecipient: terms.operatorAddress,
        minFeeBps: terms.feeBps,
        maxFeeBps: terms.feeBps,
        // It signs nothing. Any non-zero value makes clients add a secret that calldata does not reveal.
        receiverAuthorizer: receiver,
        ...(relayUrl && { relayUrl }),
      },
    }),
  )
  return (await Promise.all(offers)).flat()
}

async function facilitatorOf(
  settings: Settings,
  choice: PaywallConfig['facilitator'],
): Promise<FacilitatorClient> {
  if (typeof choice === 'string')
    return new HTTPFacilitatorClient({ url: parseInput(httpUrlSchema, choice, 'facilitator URL') })
  if (choice) return choice

  const { x402 } = await createFacilitator({ ...settings, tokens: [settings.token] })
  const network = networkOf(settings.deployment.chainId)
  return {
    verify: (payload, requirements) => x402.verify(payload, requirements),
    settle: (payload, requirements) => x402.settle(payload, requirements),
    async getSupported() {
      const supported = x402.getSupported()
      return { ...supported, kinds: supported.kinds.map((kind) => ({ ...kind, network })) }
    },
  }
}
