import { type Client, type Hash } from 'viem';
import type { Engine } from '../engine/types.js';
import { type Exchange } from './exchange.js';
import type { Shelf } from './shelf.js';
import { type SellerTerms } from './terms.js';
/** `paid`, `lost` and `declined` are final. */
export type SaleStage = 'running' | 'submitted' | 'paid' | 'lost' | 'declined';
export type JobSale = {
    escrowUid: Hash;
    stage: SaleStage;
    reason?: string;
    fulfillmentUid?: Hash;
};
export type SellerContext = Exchange & {
    walletClient: Client;
    engine: Engine;
    terms: SellerTerms;
    shelf: Shelf;
    /** The fulfillments whose results the oracles have taken from this process. */
    delivered: Set<Hash>;
    report(sale: JobSale): void;
};
/** Takes a sale as far as it can go now. The chain and the shelf hold all its state, so it may be cut off anywhere. */
export declare function advanceSale(context: SellerContext, escrowUid: Hash): Promise<JobSale>;
