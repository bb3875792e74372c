import { RecourseError } from '@recourse/core';
import type { Payment } from './payment.js';
import type { Policy } from './policy/schema.js';
export type PolicyRule = keyof Policy | 'vetMerchant';
/** The policy forbids it. Nothing was signed. */
export declare class PolicyError extends RecourseError {
    readonly rule: PolicyRule;
    name: string;
    constructor(rule: PolicyRule, message: string);
}
/** Nothing was signed. */
export declare class NoAcceptableOfferError extends RecourseError {
    /** One for each offer. */
    readonly reasons: string[];
    /** The policy's rules among them. */
    readonly rules: PolicyRule[];
    name: string;
    constructor(
    /** One for each offer. */
    reasons: string[], 
    /** The policy's rules among them. */
    rules?: PolicyRule[]);
}
/** The server answered a signed payment with another 402. It has the signature, so `payment` says what to check. */
export declare class PaymentRejectedError extends RecourseError {
    readonly payment: Payment;
    readonly reason: string;
    name: string;
    constructor(payment: Payment, reason: string);
}
/** The payment was sent, and no answer came back. It may have been made. */
export declare class PaymentUnconfirmedError extends RecourseError {
    readonly payment: Payment;
    /** Whether a request for a full refund is now on chain. */
    readonly refundRequested: boolean;
    name: string;
    constructor(payment: Payment, cause: unknown, details: string, 
    /** Whether a request for a full refund is now on chain. */
    refundRequested: boolean);
}
