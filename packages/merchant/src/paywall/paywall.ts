import { getChainTime, Rejection } from '@recourse/core/internal'
import { encodePaymentRequiredHeader, encodePaymentResponseHeader } from '@x402/core/http'
import type { x402ResourceServer } from '@x402/core/server'
import type { PaymentRequirements } from '@x402/core/types'
import { Claims } from './claims.js'
import { type PaywallConfig, resolveSettings } from './config.js'
import { checkDeadlines } from './deadlines.js'
import { fund } from './funding.js'
import { decodeHeader, matchOffer } from './presented.js'
import { Refusal } from './refusal.js'
import { buildOffers, createResourceServer } from './resource-server.js'
import { type PricedRoute, parseRoute, type Route } from './route.js'
import { type Sale, serve } from './sale.js'

/** `rest` is whatever else the framework passes, such as a Next.js route's context. */
export type PaidHandler<Rest extends unknown[] = []> = (
  request: Request,
  sale: Sale,
  ...rest: Rest
) => Response | Promise<Response>

export type Paywall = {
  /** Wraps a handler so that it runs only once its price is in escrow. It throws at once if the route is wrong. */
  protect<Rest extends unknown[] = []>(
    route: Route,
    handler: PaidHandler<Rest>,
  ): (request: Request, ...rest: Rest) => Promise<Response>
  /** Upstream's resource server, for its hooks. */
  x402: x402ResourceServer
}

/**
 * A paywall for one operator and receiver. It checks its configuration against the chain before it resolves.
 *
 * @example
 * const paywall = await createPaywall({ publicClient, walletClient, operatorAddress })
 * export const GET = paywall.protect({ price: '$0.01' }, () => Response.json({ sky: 'clear' }))
 */
export async function createPaywall(config: PaywallConfig): Promise<Paywall> {
  const settings = await resolveSettings(config)
  const server = await createResourceServer(settings, config.facilitator)
  const claims = new Claims()
  const clock = singleFlight(() => getChainTime(settings.publicClient))

  async function challenge(
    request: Request,
    route: PricedRoute,
    offers: PaymentRequirements[],
    rejection?: Rejection,
  ): Promise<Response> {
    const resource = {
      url: request.url.slice(0, 2048),
      description: route.description,
      mimeType: route.mimeType,
    }
    const required = await server.createPaymentRequiredResponse(
      offers,
      resource,
      rejection?.reason ?? 'Payment required',
    )
    const headers = {
      'PAYMENT-REQUIRED': encodePaymentRequiredHeader(required),
      'Cache-Control': 'no-store',
    }
    return Response.json({ ...required, message: rejection?.message }, { status: 402, headers })
  }

  async function handle(
    request: Request,
    route: PricedRoute,
    run: (sale: Sale) => Response | Promise<Response>,
  ): Promise<Response> {
    const header = request.headers.get('PAYMENT-SIGNATURE')
    const payload = header === null ? undefined : decodeHeader(header)
    const now = await clock()
    const offers = await buildOffers(server, settings, route, now)
    if (!payload) return challenge(request, route, offers)

    try {
      const presented = matchOffer(server, settings, offers, payload)
      checkDeadlines(settings, presented.paymentInfo, now)
      claims.take(presented, now)
      const settlement = await fund(server, settings, presented).catch((error: unknown) => {
        claims.drop(presented)
        throw error
      })

      const sale = { paymentHash: presented.paymentHash, paymentInfo: presented.paymentInfo }
      const response = await serve(settings, sale, () => run(sale))
      response.headers.set(
        'PAYMENT-RESPONSE',
        encodePaymentResponseHeader({ ...settlement, extra: { paymentHash: sale.paymentHash } }),
      )
      return response
    } catch (error) {
      if (error instanceof Rejection) return challenge(request, route, offers, error)
      throw error
    }
  }

  return {
    x402: server,
    protect(input, handler) {
      const route = parseRoute(input, settings.token)
      return (request, ...rest) =>
        handle(request, route, (sale) => handler(request, sale, ...rest)).catch(
          (error: unknown) => {
            if (error instanceof Refusal) return error.toResponse()
            settings.onError(error)
            return new Refusal(
              503,
              'chain_unavailable',
              'The chain cannot be read. Send the same request again.',
            ).toResponse()
          },
        )
    },
  }
}

/** Concurrent callers share one call, so a flood of unpaid requests keeps at most one RPC request open. */
function singleFlight<T>(read: () => Promise<T>): () => Promise<T> {
  let flight: Promise<T> | undefined
  return () => {
    flight ??= read().finally(() => {
      flight = undefined
    })
    return flight
  }
}
