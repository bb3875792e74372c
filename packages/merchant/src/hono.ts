import type { Context, MiddlewareHandler, Next } from 'hono'
import { notePattern } from './http/route-pattern.js'
import type { Paywall } from './paywall/paywall.js'
import type { Route } from './sale/route.js'
import type { Sale } from './sale/sale.js'

type PaidEnv = { Variables: { sale: Sale } }

/**
 * Hono middleware. Put it on the route itself, so that every URL that reaches the handler is paid for.
 *
 * @example
 * app.get('/weather', paid(paywall, { price: '$0.01' }), (c) => c.json({ payer: c.var.sale.payer }))
 */
export function paid(paywall: Paywall, route: Route): MiddlewareHandler<PaidEnv> {
  const guarded = paywall.protect(route, async (request, sale, c: Context<PaidEnv>, next: Next) => {
    c.req.raw = request
    c.set('sale', sale)
    await next()
    if (!c.finalized) throw new Error('The handler returned no response.')
    // An error handler may answer a throw with any status.
    if (c.error && c.res.status < 400) throw c.error
    return c.res
  })

  return async (c, next) => {
    // Under `app.use`, the route is a later match.
    const matches = c.req.matchedRoutes.slice(c.req.routeIndex)
    const { path = '*' } = matches.find(({ method }) => method !== 'ALL') ?? matches[0] ?? {}
    const response = await guarded(notePattern(await unread(c), path), c, next)
    // Hono would copy the handler's headers over the paywall's.
    if (c.finalized) c.res = undefined
    c.res = response
  }
}

/** Earlier middleware, such as a validator, may have read the body. Hono keeps it. */
async function unread({ req }: Context): Promise<Request> {
  if (!req.raw.bodyUsed) return req.raw
  const { url, method, headers, signal } = req.raw
  return new Request(url, { method, headers, signal, body: await req.arrayBuffer() })
}
