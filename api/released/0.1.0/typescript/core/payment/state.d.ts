import type { Hash } from 'viem';
import { type TabTerms } from '../tab/salt.js';
import { type RefundRequest } from './dispute.js';
import { type AllowedActions } from './permissions.js';
import { type Closing, type PaymentAmounts, type PaymentSnapshot } from './snapshot.js';
import { type OperatorTerms } from './terms.js';
export type PaymentStatus = 'unfunded'
/** A tab that its merchant has yet to close. */
 | 'open'
/** In the escrow period. */
 | 'held' | 'frozen'
/** A request holds the money. */
 | 'disputed'
/** The time to rule is over, and anyone may call `resolve`. */
 | 'resolvable'
/** The period of a marketplace payment is over. */
 | 'releasable'
/** The period of a delivery payment is over with no approval, or a tab was not closed in time. */
 | 'refundable'
/** It is decided who gets what, but the token refused a transfer. */
 | 'payoutBlocked'
/** Past `authorizationExpiry`: what is held can only go to the payer. */
 | 'expired' | 'released' | 'refunded' | 'split';
export type PaymentState = {
    paymentHash: Hash;
    status: PaymentStatus;
    /** `conceded` is the part of `held` that is the payer's whatever happens next. */
    amounts: PaymentAmounts & {
        conceded: bigint;
    };
    /** The payment's own request, nonce 0. */
    request: Pick<RefundRequest, 'amount' | 'status' | 'revision'> | undefined;
    actions: AllowedActions;
    /** The next change that time alone brings. */
    next: {
        at: number;
        status: PaymentStatus;
        actions: AllowedActions;
    } | undefined;
    /** Only for a tab. `claim` and `closedAt` are there once it is closed. */
    tab?: TabTerms & Partial<Closing>;
    /** For an open tab, the first two are the latest that they can be. */
    deadlines: {
        periodEnd: number;
        ruling: number;
        authorizationExpiry: number;
        refundExpiry: number;
    };
    terms: OperatorTerms;
    /** The chain's time, in Unix seconds like the deadlines. */
    now: number;
};
export declare function describePayment(snapshot: PaymentSnapshot, now: number): PaymentState;
/** What the merchant has of a payment, or will if nobody objects. Fees are included. */
export declare function merchantShareOf({ held, conceded, released }: PaymentState['amounts']): bigint;
