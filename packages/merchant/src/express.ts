import type { Request as ExpressRequest, RequestHandler } from 'express'
import { divert } from './express/divert.js'
import { toWebRequest, watchHangUp } from './express/request.js'
import { prepareSend } from './express/send.js'
import { notePattern } from './http/route-pattern.js'
import type { Paywall } from './paywall/paywall.js'
import type { Route } from './sale/route.js'
import type { Sale } from './sale/sale.js'

export { keepRawBody } from './express/body.js'

/**
 * Express middleware. Put it on the route itself, so that every URL that reaches the handler is paid for.
 *
 * @example
 * app.get('/weather', paid(paywall, { price: '$0.01' }), (req, res) => res.json({ sale: res.locals.sale.paymentHash }))
 */
export function paid(
  paywall: Paywall,
  route: Route,
): RequestHandler<
  ExpressRequest['params'],
  unknown,
  unknown,
  ExpressRequest['query'],
  { sale: Sale }
> {
  const guarded = paywall.protect(route, (_request, sale, run: (sale: Sale) => Promise<Response>) =>
    run(sale),
  )

  return (req, res, next) => {
    const send = prepareSend(res)
    const hungUp = watchHangUp(req, res)
    const run = (sale: Sale) => {
      res.locals.sale = sale
      const response = divert(res, hungUp)
      next()
      return response
    }
    const request = toWebRequest(req, res, hungUp)
    const path: unknown = req.route?.path
    if (typeof path === 'string') notePattern(request, req.baseUrl + path)
    guarded(request, run)
      .then(send)
      .catch(() => res.destroy())
  }
}
