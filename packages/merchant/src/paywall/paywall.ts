import type { Health } from '@recourse/runtime'
import { startService } from '@recourse/runtime/internal/service'
import type { x402ResourceServer } from '@x402/core/server'
import { type PaidHandler, protect } from '../http/protect.js'
import { type PaywallHooks, parseHooks } from '../sale/hooks.js'
import type { OfRequest, Route, RouteFor } from '../sale/route.js'
import { createPaidRoute, type PaidRoute } from '../sale/sell.js'
import type { PaywallConfig } from './config.js'
import { openContext } from './context.js'
import { createFreeTier, type FreeTierOptions } from './free-tier.js'

export type Paywall = {
  /**
   * Wraps a handler so that it runs only once its price is in escrow.
   *
   * @throws InvalidInputError at once, if the route is wrong.
   */
  protect<Rest extends unknown[] = []>(
    route: Route,
    handler: PaidHandler<Rest>,
  ): (request: Request, ...rest: Rest) => Promise<Response>
  /**
   * A route for a transport of your own, such as a WebSocket or a queue. Its functions are given an `Input`.
   *
   * @throws InvalidInputError at once, if the route is wrong.
   * @example
   * const route = paywall.route<Job>({ price: (job) => priceOf(job) })
   * const reply = await route.sell(request, (sale) => Response.json({ payer: sale.payer }))
   */
  route<Input = Request>(route: RouteFor<Input>): PaidRoute<Input>
  /**
   * Adds hooks for every route. They run in the order in which they were added.
   *
   * @throws InvalidInputError if one is unknown, or is no function.
   * @example
   * paywall.use({ admit: ({ payer }) => !blocked.has(payer), onSale: (sale) => count(sale.charged) })
   */
  use(hooks: PaywallHooks): void
  /** A route's `grant` that gives each buyer some free requests in each period. The counts are in the database. */
  freeTier(options: FreeTierOptions): OfRequest<boolean>
  /**
   * Whether it can sell and collect, with the result of each check. It never rejects, and may be polled as often as you like.
   *
   * @example
   * const health = await paywall.health()
   * return Response.json(health, { status: health.ready ? 200 : 503 })
   */
  health(): Promise<Health>
  /** Its metrics, in Prometheus's text format. They show your revenue, so do not serve them to the public. */
  metrics(): Promise<string>
  /** Upstream's resource server, for its hooks. */
  x402: x402ResourceServer
  /** Call it once your server has stopped taking requests. What is unfinished passes to the next keeper. */
  close(): Promise<void>
}

/**
 * A paywall for one operator, with its keeper. It checks its configuration against the chain before it resolves.
 *
 * @example
 * const paywall = await createPaywall({ publicClient, walletClient, operatorAddress })
 * export const GET = paywall.protect({ price: '$0.01' }, () => Response.json({ sky: 'clear' }))
 */
export function createPaywall(config: PaywallConfig): Promise<Paywall> {
  return startService<Omit<Paywall, 'close'>>(async (cleanup) => {
    let offersTabs = false
    const context = await openContext(config, () => offersTabs, cleanup)

    function addRoute<Input>(route: RouteFor<Input>): PaidRoute<Input> {
      const paidRoute = createPaidRoute(context, route)
      offersTabs ||= Boolean(route.tab)
      return paidRoute
    }

    return {
      protect: (route, handler) => protect(context, addRoute(route), handler),
      route: addRoute,
      use: (hooks) => void context.hooks.push(parseHooks(hooks)),
      freeTier: (options) => createFreeTier(context.settings.runtime, options),
      health: context.monitor.health,
      metrics: context.monitor.metrics,
      x402: context.x402,
    }
  })
}
