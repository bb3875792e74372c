import { type Payer, type PayerConfig } from './payer.js';
import type { PayingFetch } from './response.js';
import type { ClosedTab, CloseTabOptions } from './tab/close.js';
import type { TabOptions } from './tab/options.js';
export type EscrowFetchConfig = PayerConfig & {
    /** Opens a tab wherever one is offered, and another when that one is spent or over. Default: it opens none. */
    tabs?: TabOptions | undefined;
};
export type EscrowFetch = PayingFetch & {
    /** Closes the tabs that are open now. Left alone, each is closed by its merchant once it is idle. */
    closeTabs(options?: CloseTabOptions): Promise<ClosedTab[]>;
};
/**
 * A `fetch` that pays a 402 once, within its policy, and into escrow wherever that is offered.
 *
 * @example
 * const escrowFetch = createEscrowFetch({ publicClient, walletClient, policy: { perRequest: '0.05' } })
 * const response = await escrowFetch('https://api.example.com/weather')
 * console.log(await response.json(), response.payment?.refundable)
 */
export declare function createEscrowFetch(config: EscrowFetchConfig): EscrowFetch;
export declare function fetchFor(payer: Payer, tabOptions: TabOptions | undefined): EscrowFetch;
