import { type Deployment, type Relay, type Token } from '@recourse/core';
import type { FollowOptions, GasOptions, Runtime } from '@recourse/runtime';
import { x402Facilitator } from '@x402/core/facilitator';
import type { Client } from 'viem';
export type FacilitatorConfig = FollowOptions & {
    publicClient: Client;
    /** Pays for gas. Its account must sign locally. */
    walletClient: Client;
    deployment?: Deployment | undefined;
    /** The only tokens that it submits payments in. Default: the chain's USDC. */
    tokens?: readonly Token[] | undefined;
    /** Default: `DATABASE_URL`, or PGlite in `.recourse`. */
    runtime?: Runtime | undefined;
    gas?: GasOptions | undefined;
    /** Whether it follows the chain, for merchants' totals. Default: true. */
    index?: boolean | undefined;
};
export type Facilitator = {
    /** Upstream's facilitator, with `verify`, `settle`, `getSupported` and its hooks. */
    x402: x402Facilitator;
    /** Submits a signed action to a genuine operator. */
    relay: Relay;
    close(): Promise<void>;
};
/**
 * A facilitator for `exact`, and for the `auth-capture` payments of any genuine operator.
 *
 * @example
 * const facilitator = await startFacilitator({ publicClient, walletClient })
 * serve({ fetch: createFacilitatorApp(facilitator).fetch })
 */
export declare function startFacilitator(config: FacilitatorConfig): Promise<Facilitator>;
