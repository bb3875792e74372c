import type { MiddlewareHandler } from 'hono';
import type { Paywall } from './paywall/paywall.js';
import type { Route } from './paywall/route.js';
import type { Sale } from './paywall/sale.js';
type PaidEnv = {
    Variables: {
        sale: Sale;
    };
};
/**
 * Hono middleware. Put it on the route itself, so that every URL that reaches the handler is paid for.
 *
 * @example
 * app.get('/weather', paid(paywall, { price: '$0.01' }), (c) => c.json({ payer: c.var.sale.payer }))
 */
export declare function paid(paywall: Paywall, route: Route): MiddlewareHandler<PaidEnv>;
export {};
