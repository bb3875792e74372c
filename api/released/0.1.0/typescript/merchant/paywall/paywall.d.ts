import type { x402ResourceServer } from '@x402/core/server';
import type { PaywallConfig } from './config.js';
import { type FreeTierOptions } from './free-tier.js';
import { type OfRequest, type Route } from './route.js';
import type { Sale } from './sale.js';
/** `rest` is whatever else the framework passes, such as a Next.js route's context. */
export type PaidHandler<Rest extends unknown[] = []> = (request: Request, sale: Sale, ...rest: Rest) => Response | Promise<Response>;
export type Paywall = {
    /** Wraps a handler so that it runs only once its price is in escrow. It throws at once if the route is wrong. */
    protect<Rest extends unknown[] = []>(route: Route, handler: PaidHandler<Rest>): (request: Request, ...rest: Rest) => Promise<Response>;
    /** A route's `grant` that gives each buyer some free requests in each period. The counts are in the database. */
    freeTier(options: FreeTierOptions): OfRequest<boolean>;
    /** Upstream's resource server, for its hooks. */
    x402: x402ResourceServer;
    /** Call it once your server has stopped taking requests. What is unfinished passes to the next keeper. */
    close(): Promise<void>;
};
/**
 * A paywall for one operator, with its keeper. It checks its configuration against the chain before it resolves.
 *
 * @example
 * const paywall = await createPaywall({ publicClient, walletClient, operatorAddress })
 * export const GET = paywall.protect({ price: '$0.01' }, () => Response.json({ sky: 'clear' }))
 */
export declare function createPaywall(config: PaywallConfig): Promise<Paywall>;
