import { type TabOffer } from '@recourse/core/internal';
import type { PaymentRequirements } from '@x402/core/types';
import type { Payer } from '../payer.js';
/** A tab offer whose price is within the limits, with its text as the server wrote it. */
export type Quote = {
    offer: TabOffer;
    requirements: PaymentRequirements;
};
export declare function toQuote(payer: Payer, requirements: PaymentRequirements): Quote;
/** Two offers with the same one can be paid from the same tab. */
export declare function sellerOf({ network, asset, payTo, extra }: TabOffer): string;
