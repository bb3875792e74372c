import type { Request as ExpressRequest, RequestHandler } from 'express';
import type { Paywall } from './paywall/paywall.js';
import { type Route } from './paywall/route.js';
import type { Sale } from './paywall/sale.js';
export { keepRawBody } from './node/request.js';
/**
 * Express middleware. Put it on the route itself, so that every URL that reaches the handler is paid for.
 *
 * @example
 * app.get('/weather', paid(paywall, { price: '$0.01' }), (req, res) => res.json({ sale: res.locals.sale.paymentHash }))
 */
export declare function paid(paywall: Paywall, route: Route): RequestHandler<ExpressRequest['params'], unknown, unknown, ExpressRequest['query'], {
    sale: Sale;
}>;
