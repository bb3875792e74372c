import type { Case, CaseEntry, DeliveryReceipt, PaymentInfo } from '@recourse/core';
import type { Hash } from 'viem';
/** A response that a merchant says it sent. The payer chose `resource`, the URL, and the merchant the rest. */
export type Delivery = {
    paymentHash: Hash;
    paymentInfo: PaymentInfo;
    status: number;
    contentType: string;
    body: Uint8Array;
    resource: string;
    /** Empty if the order has none. */
    orderTerms: string;
    receipt: DeliveryReceipt;
};
export type DeliveryVerdict = {
    pass: boolean;
    reason: string;
};
/** `signal` aborts when the evaluator's time is up. */
export type EvaluatorOptions = {
    signal: AbortSignal;
};
/** One that throws gives no verdict, and is asked again. */
export type DeliveryEvaluator = (delivery: Delivery, options: EvaluatorOptions) => DeliveryVerdict | Promise<DeliveryVerdict>;
export type Dispute = Case & {
    /** The part of `amount` that is the payer's already. */
    conceded: bigint;
    timeline: CaseEntry[];
    /** The bytes of a file in the timeline. */
    readEvidence(cid: string): Promise<Uint8Array>;
};
/** `release` denies the request, `refund` grants it, and a split gives the payer `payerBps` of what is still in dispute. */
export type Proposal = ({
    ruling: 'release' | 'refund';
} | {
    ruling: 'split';
    payerBps: number;
}) & {
    /** From 0 to 1. */
    confidence: number;
    reasons: string;
};
export type DisputeEvaluator = (dispute: Dispute, options: EvaluatorOptions) => Proposal | Promise<Proposal>;
