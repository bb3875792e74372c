import { InvalidInputError } from '@recourse/core'
import { describeError } from '@recourse/core/internal/format'
import { networkOf, PaymentRejection, TAB_SCHEME } from '@recourse/core/internal/x402'
import { HttpError } from '@recourse/runtime/internal/http'
import { startService } from '@recourse/runtime/internal/service'
import type { x402ResourceServer } from '@x402/core/server'
import { privateHeaders } from '../delivery/answer.js'
import { replayIfSold, sellEscrowed } from '../schemes/escrow.js'
import { sellExact } from '../schemes/exact.js'
import { sellMpp } from '../schemes/mpp.js'
import { tabOfferFor } from '../tabs/offer.js'
import { sellOnTab } from '../tabs/sell.js'
import type { PaywallConfig } from './config.js'
import { isPreflight, preflight, withCors } from './cors.js'
import { createFreeTier, type FreeTierOptions } from './free-tier.js'
import { type Incoming, readIncoming } from './incoming.js'
import { issueChallenge, loadMppx } from './mpp.js'
import { challenge, checkHeaderSize, menuFor } from './offers.js'
import { type OfRequest, type ParsedRoute, parseRoute, type Quote, type Route } from './route.js'
import type { Sale } from './sale.js'
import { openShop, type Shop } from './shop.js'
import type { Visit } from './visit.js'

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
  /** A route's `grant` that gives each buyer some free requests in each period. The counts are in the database. */
  freeTier(options: FreeTierOptions): OfRequest<boolean>
  /** Upstream's resource server, for its hooks. */
  x402: x402ResourceServer
  /** Call it once your server has stopped taking requests. What is unfinished passes to the next keeper. */
  close(): Promise<void>
}

/** What a request is offered. */
type Layout = Pick<Visit, 'price' | 'menu' | 'now'>

const BUSY_MS = 100

/**
 * A paywall for one operator, with its keeper. It checks its configuration against the chain before it resolves.
 *
 * @example
 * const paywall = await createPaywall({ publicClient, walletClient, operatorAddress })
 * export const GET = paywall.protect({ price: '$0.01' }, () => Response.json({ sky: 'clear' }))
 */
export function createPaywall(config: PaywallConfig): Promise<Paywall> {
  return startService<Omit<Paywall, 'close'>>(async (cleanup) => {
    const shop = await openShop(config, cleanup)
    const { settings, server } = shop

    return {
      x402: server,
      freeTier: (options) => createFreeTier(settings.runtime, options),
      protect(input, handler) {
        const route = checkRoute(shop, input)
        return async (request, ...rest) => {
          const response = await handle(shop, route, request, (sale) =>
            handler(request, sale, ...rest),
          )
          return withCors(settings.allowedOrigins, request, response)
        }
      },
    }
  })
}

function checkRoute({ settings, server, counter }: Shop, input: Route): ParsedRoute {
  const route = parseRoute(input, settings.token)
  const network = networkOf(settings.deployment.chainId)
  if ((route.exact || route.mpp) && !server.getSupportedKind(2, network, 'exact'))
    throw new InvalidInputError(`The facilitator does not support exact on ${network}.`, {
      details: 'It settles the payments of `exact` and of `mpp`.',
    })
  if (route.tab && !counter)
    throw new InvalidInputError('Only a paywall on a marketplace operator can offer a tab.')
  checkHeaderSize(settings, route)
  if (route.tab) void counter?.isReady()
  // If it is missing, the log says so before the first request does.
  if (route.mpp) loadMppx(settings).catch(() => {})
  return route
}

async function handle(
  shop: Shop,
  route: ParsedRoute,
  request: Request,
  handler: Visit['handler'],
): Promise<Response> {
  if (isPreflight(request)) return preflight(request)

  if (++shop.active > 1) shop.busyUntil = Date.now() + BUSY_MS
  const response = await sell(shop, route, request, handler).catch((error: unknown) => {
    if (error instanceof HttpError) return error.toResponse()
    shop.settings.runtime.logger.error(
      { error: describeError(error) },
      'A request could not be served',
    )
    const message = 'The chain or the database cannot be reached. Send the same request again.'
    return new HttpError(503, 'not_ready', message).toResponse()
  })
  if (shop.active-- > 1) shop.busyUntil = Date.now() + BUSY_MS
  if (response !== 'granted') return response

  const { status, statusText, headers, body } = await handler({ kind: 'granted', use() {} })
  return new Response(body, { status, statusText, headers: privateHeaders(headers) })
}

async function sell(
  shop: Shop,
  route: ParsedRoute,
  request: Request,
  handler: Visit['handler'],
): Promise<Response | 'granted'> {
  const { settings, counter } = shop
  const incoming = await readIncoming(settings, route, request)
  const { payload, mpp } = incoming
  const quote = () => priceOf(shop, () => shop.quote(route, request))

  if (mpp) {
    const layout = await layOut(shop, route, incoming, await quote())
    return sellMpp({ ...shop, ...layout, incoming, handler }, mpp).catch((error: unknown) => {
      if (error instanceof PaymentRejection) return askToPay(shop, route, incoming, layout, error)
      throw error
    })
  }

  if (!payload) {
    const isGranted = await priceOf(shop, async () => route.grant?.(request.clone()))
    if (isGranted === true) return 'granted'
    return askToPay(shop, route, incoming, await layOut(shop, route, incoming, await quote()))
  }

  if (counter && payload.accepted.scheme === TAB_SCHEME) {
    return sellOnTab(shop, counter, { route, incoming, payload, handler, quote }).catch(
      async (error: unknown) => {
        if (!(error instanceof PaymentRejection)) throw error
        const layout = await layOut(shop, route, incoming, await quote())
        return askToPay(shop, route, incoming, layout, error)
      },
    )
  }

  // What was sold may have no price any more.
  const price = await quote().catch(async (error: unknown) => {
    const stored = await replayIfSold({ settings, incoming })
    if (stored) return stored
    throw error
  })
  if (price instanceof Response) return price

  const layout = await layOut(shop, route, incoming, price)
  const visit = { ...shop, ...layout, incoming, payload, handler }
  const scheme = route.exact && payload.accepted.scheme === 'exact' ? sellExact : sellEscrowed
  return scheme(visit).catch((error: unknown) => {
    if (error instanceof PaymentRejection) return askToPay(shop, route, incoming, layout, error)
    throw error
  })
}

async function askToPay(
  { settings, server }: Shop,
  route: ParsedRoute,
  incoming: Incoming,
  layout: Layout,
  rejection?: PaymentRejection,
): Promise<Response> {
  const response = await challenge(server, incoming, layout.menu, rejection)
  if (route.mpp)
    response.headers.set(
      'WWW-Authenticate',
      await issueChallenge({ ...layout, settings, incoming }),
    )
  return response
}

async function layOut(
  { settings, server, counter, busyUntil }: Shop,
  route: ParsedRoute,
  incoming: Incoming,
  price: Quote,
): Promise<Layout> {
  const hasTab = route.tab && (await counter?.isReady())
  // A lone request reads the clock itself, so that it sees a devnet's warp at once.
  const now = await settings.clock(Date.now() < busyUntil ? 'recent' : undefined)
  const menu = menuFor(server, settings, route, incoming, price, now)
  if (counter && hasTab) menu.offers.push(tabOfferFor(counter.settings, route, price))
  return { price, menu, now }
}

/** Runs one of a route's own functions. */
async function priceOf<T>({ settings }: Shop, ask: () => Promise<T>): Promise<T> {
  try {
    return await ask()
  } catch (error) {
    settings.runtime.logger.error({ error: describeError(error) }, 'A request could not be priced')
    throw new HttpError(500, 'pricing_failed', 'The request could not be priced.')
  }
}
