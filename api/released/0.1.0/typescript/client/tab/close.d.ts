import { type PaymentStatus } from '@recourse/core';
import type { EscrowPayment } from '../payment.js';
import { type Session } from './session.js';
export type CloseTabOptions = {
    /**
     * Whether to agree to what was spent, so that both sides are paid at once. It takes a signature of the wallet's.
     * With `false` the escrow period starts, in which the claim can be disputed. Default: true.
     */
    settle?: boolean | undefined;
};
/** What the chain shows once a tab is closed. */
export type ClosedTab = {
    payment: EscrowPayment;
    status: PaymentStatus;
    /** What the merchant claimed, and what is owed by the payer's own books. */
    claim: bigint;
    spent: bigint;
    /** The part of `spent` for which no answer came, or one that failed its check. */
    unanswered: bigint;
    /** Whether the claim was too high, or charged for answers that never came, and this call has asked for that back. */
    refundRequested: boolean;
};
export declare function closeSession(session: Session, options?: CloseTabOptions): Promise<ClosedTab>;
