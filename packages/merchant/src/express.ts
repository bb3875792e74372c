import type { Request as ExpressRequest, RequestHandler } from 'express'
import { divert, type Output, outputOf, send } from './node/response.js'
import type { Paywall } from './paywall/paywall.js'
import type { Route } from './paywall/route.js'
import type { Sale } from './paywall/sale.js'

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
    const output: Output = outputOf(res)
    const run = (sale: Sale) => {
      res.locals.sale = sale
      const response = divert(res)
      next()
      return response
    }
    guarded(toWebRequest(req), run)
      .then((response) => send(response, output))
      .catch(() => res.destroy())
  }
}

function toWebRequest(
  req: Pick<ExpressRequest, 'protocol' | 'headers' | 'originalUrl' | 'method'>,
): Request {
  const headers = new Headers()
  for (const [name, value] of Object.entries(req.headers)) {
    if (value !== undefined && !name.startsWith(':')) headers.set(name, `${value}`)
  }
  const url = `${req.protocol}://${req.headers.host}${req.originalUrl}`
  return new Request(URL.canParse(url) ? url : 'http://unknown.invalid/', {
    method: req.method,
    headers,
  })
}
