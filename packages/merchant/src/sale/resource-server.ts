import { InvalidInputError } from '@recourse/core'
import {
  type AfterSettleHook,
  type AfterVerifyHook,
  type BeforeSettleHook,
  type BeforeVerifyHook,
  type FacilitatorClient,
  type HTTPTransportContext,
  type OnSettleFailureHook,
  type OnVerifiedPaymentCanceledHook,
  type OnVerifyFailureHook,
  x402ResourceServer,
} from '@x402/core/server'
import type {
  Network,
  PaymentRequirements,
  ResourceInfo,
  SchemeNetworkServer,
  SettleResponse,
} from '@x402/core/types'
import { bazaarResourceServerExtension } from '@x402/extensions/bazaar'
import * as z from 'zod'
import type { PaidRequest } from './request.js'
import type { RouteOptions } from './route.js'

type Phase = 'verify' | 'settle' | 'cancel'

/** Resolves only for a payment that the chain shows. */
export type Confirm = () => Promise<SettleResponse>

/** A request in upstream's terms. */
export type UpstreamRequest = {
  resource: ResourceInfo
  extensions: Record<string, unknown>
  transport: HTTPTransportContext
}

export const MAX_URL_LENGTH = 512

/** Upstream's resource server, as `paywall.x402`. It knows which steps have hooks, so that a sale can skip the others. */
export class ResourceServer extends x402ResourceServer {
  /** The paywall's own step for each payment that is being settled. It runs in place of the facilitator's. */
  readonly confirmations: WeakMap<PaymentRequirements, Confirm>
  readonly #hooked = new Set<Phase>()
  readonly #ownSchemes = new Set<SchemeNetworkServer | undefined>()

  constructor(
    facilitator: FacilitatorClient,
    readonly network: Network,
  ) {
    const confirmations = new WeakMap<PaymentRequirements, Confirm>()
    super({
      getSupported: () => facilitator.getSupported(),
      verify: (payload, requirements) => facilitator.verify(payload, requirements),
      settle: (payload, requirements) =>
        confirmations.get(requirements)?.() ?? facilitator.settle(payload, requirements),
    })
    this.confirmations = confirmations
    this.registerExtension(bazaarResourceServerExtension)
  }

  /** Upstream's own server schemes serve only the canonical escrow, and keep every payment in memory. */
  addScheme(scheme: string, flowName: 'escrow' | 'authorization'): void {
    const flow = { supported: [flowName], default: flowName }
    const server: SchemeNetworkServer = {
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
    this.#ownSchemes.add(server)
    this.register(this.network, server)
  }

  /** Whether the merchant's code takes part in this step: a hook, a scheme of its own, or an extension that the route declares. */
  hasHooks(phase: Phase, route: RouteOptions, scheme: string): boolean {
    return (
      this.#hooked.has(phase) ||
      !this.#ownSchemes.has(this.getRegisteredScheme(this.network, scheme)) ||
      this.getExtensions().some(
        (extension) =>
          extension !== bazaarResourceServerExtension && extension.key in route.extensions,
      )
    )
  }

  describe({ route, method, url, pattern, headers, paymentHeader }: PaidRequest): UpstreamRequest {
    const getHeader = (name: string) =>
      /^payment-signature$/i.test(name) ? paymentHeader : (headers.get(name) ?? undefined)
    const request = {
      method,
      path: url.pathname,
      routePattern: pattern,
      paymentHeader,
      adapter: {
        getHeader,
        getMethod: () => method,
        getPath: () => url.pathname,
        getUrl: () => url.href,
        getAcceptHeader: () => getHeader('Accept') ?? '',
        getUserAgent: () => getHeader('User-Agent') ?? '',
        getQueryParams: () => Object.fromEntries(url.searchParams),
        getQueryParam: (name: string) => url.searchParams.get(name) ?? undefined,
      },
    }
    const shown = url.href.length > MAX_URL_LENGTH ? url.origin + url.pathname : url.href
    const { description, mimeType } = route
    return {
      resource: { url: shown.slice(0, MAX_URL_LENGTH), description, mimeType },
      extensions: withoutPathValues(this.enrichExtensions(route.extensions, request), route),
      transport: { request },
    }
  }

  override onBeforeVerify(hook: BeforeVerifyHook): x402ResourceServer {
    this.#hooked.add('verify')
    return super.onBeforeVerify(hook)
  }

  override onAfterVerify(hook: AfterVerifyHook): x402ResourceServer {
    this.#hooked.add('verify')
    return super.onAfterVerify(hook)
  }

  override onVerifyFailure(hook: OnVerifyFailureHook): x402ResourceServer {
    this.#hooked.add('verify')
    return super.onVerifyFailure(hook)
  }

  override onBeforeSettle(hook: BeforeSettleHook): x402ResourceServer {
    this.#hooked.add('settle')
    return super.onBeforeSettle(hook)
  }

  override onAfterSettle(hook: AfterSettleHook): x402ResourceServer {
    this.#hooked.add('settle')
    return super.onAfterSettle(hook)
  }

  override onSettleFailure(hook: OnSettleFailureHook): x402ResourceServer {
    this.#hooked.add('settle')
    return super.onSettleFailure(hook)
  }

  override onVerifiedPaymentCanceled(hook: OnVerifiedPaymentCanceledHook): x402ResourceServer {
    this.#hooked.add('cancel')
    return super.onVerifiedPaymentCanceled(hook)
  }
}

const bazaarSchema = z.looseObject({ info: z.looseObject({ input: z.looseObject({}) }) })

/** Upstream puts the caller's own path parameters in a Bazaar entry, which a facilitator publishes. The route's examples go there instead. */
function withoutPathValues(
  extensions: Record<string, unknown>,
  route: RouteOptions,
): Record<string, unknown> {
  const entry =
    extensions.bazaar === undefined ? undefined : bazaarSchema.safeParse(extensions.bazaar).data
  if (!entry?.routeTemplate) return extensions

  const pathParams =
    bazaarSchema.safeParse(route.extensions.bazaar).data?.info.input.pathParams ?? {}
  const info = { ...entry.info, input: { ...entry.info.input, pathParams } }
  return { ...extensions, bazaar: { ...entry, info } }
}
