import type { SchemeNetworkClient } from '@x402/core/types';
import { type PayerConfig } from '../payer.js';
import type { EscrowPayment } from '../payment.js';
import type { PayingFetch } from '../response.js';
import type { Spending } from './account.js';
import { type ClosedTab, type CloseTabOptions } from './close.js';
import { type TabOptions } from './options.js';
export type OpenTabParameters = PayerConfig & TabOptions & {
    /** Any route of the merchant's that offers a tab. Opening and closing are sent there, and do not run its handler. */
    url: string | URL;
    /** What that route needs to be reached, such as a method or headers. */
    init?: RequestInit | undefined;
};
export type Tab = {
    /** Pays from the tab, on the origin of `url`. A path is taken from there. */
    fetch: PayingFetch;
    /** Always current. */
    spending: Readonly<Spending>;
    /** Waits for the requests that are under way, and has the merchant close the tab. It can be called again. */
    close(options?: CloseTabOptions): Promise<ClosedTab>;
    /** The deposit, for a dispute. */
    payment: EscrowPayment;
    /** When it stops paying, in Unix seconds. */
    expiresAt: number;
    /** For upstream's client: `new x402Client().register(network, tab.scheme)`. */
    scheme: SchemeNetworkClient;
};
/**
 * Locks `budget` in escrow with one signature. Each request is then paid in its own round trip, without the chain.
 *
 * @example
 * const tab = await openTab({ publicClient, walletClient, url: 'https://api.example.com/tick', budget: '1.00' })
 * const response = await tab.fetch('/tick')
 * await tab.close()
 */
export declare function openTab(parameters: OpenTabParameters): Promise<Tab>;
