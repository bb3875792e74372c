import type { Hash } from 'viem';
import { type Dispute } from './dispute.js';
import type { PaymentInfo } from './info.js';
import type { OperatorTerms } from './terms.js';
/** In the token's smallest unit. Once funded, the amounts add up to the whole payment. */
export type PaymentAmounts = {
    funded: boolean;
    /** In escrow now, and not yet anyone's. Of a closed tab, that is its claim. */
    held: bigint;
    /** Only for a tab: the rest of its deposit, from the close until it goes back to the payer. */
    unclaimed?: bigint;
    /** Paid to the merchant, fees included, less what they refunded since. */
    released: bigint;
    /** Back with the payer. */
    refunded: bigint;
};
/** All that the chain knows of a payment, as of one block. */
export type PaymentSnapshot = {
    paymentHash: Hash;
    paymentInfo: PaymentInfo;
    terms: OperatorTerms;
    amounts: PaymentAmounts;
    dispute: Dispute;
    /** Only for a tab that was closed. */
    closing?: Closing | undefined;
};
export type Closing = {
    claim: bigint;
    closedAt: number;
};
/** Whether this is a tab whose whole deposit is in escrow, with no claim on it. */
export declare function isOpenTab({ terms, amounts, closing }: PaymentSnapshot): boolean;
/** For a tab that is still open, the latest that it can be. */
export declare function periodStartOf({ paymentInfo, terms, closing }: PaymentSnapshot): number;
/** All that the escrow has of a payment. */
export declare function inEscrow({ held, unclaimed }: PaymentAmounts): bigint;
export declare function periodEndOf(snapshot: PaymentSnapshot): number;
