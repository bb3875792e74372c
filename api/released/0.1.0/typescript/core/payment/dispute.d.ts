import type { AbiParameterToPrimitiveType, ExtractAbiFunction } from 'abitype';
import type { Hash } from 'viem';
import type { marketplaceOperatorAbi } from '../generated/abis.js';
import type { PaymentInfo } from './info.js';
/** The slot that an operator keeps for a payment or a request. */
export type Dispute = AbiParameterToPrimitiveType<ExtractAbiFunction<typeof marketplaceOperatorAbi, 'getDispute'>['outputs'][0]>;
export declare const RequestStatus: {
    readonly Pending: 0;
    readonly Approved: 1;
    readonly Denied: 2;
    readonly Refused: 3;
    readonly Cancelled: 4;
    readonly None: 5;
};
export type RequestStatus = (typeof RequestStatus)[keyof typeof RequestStatus];
export declare const FreezeStatus: {
    readonly Unused: 0;
    readonly Frozen: 1;
    readonly Lifted: 2;
};
export declare const Outcome: {
    readonly Undecided: 0;
    readonly Agreed: 1;
    readonly Ruled: 2;
};
export type RefundRequest = {
    key: Hash;
    paymentHash: Hash;
    paymentInfo: PaymentInfo;
    /** 0 is the payment itself; n is the recorder's release n. */
    nonce: bigint;
    amount: bigint;
    status: RequestStatus;
    /** Rises whenever the request changes. A signed answer names it. */
    revision: bigint;
};
export declare function statusOf(dispute: Dispute): RequestStatus;
/** A request that the arbiter refused to rule on is still open, for the parties to settle. */
export declare function isOpen(dispute: Dispute): boolean;
