import type { Address, Hash } from 'viem';
import { RecourseError } from './base.js';
export declare class NoGasError extends RecourseError {
    name: string;
    constructor(account: Address, cause: unknown);
}
/** The transaction was sent, and may still be mined. */
export declare class TransactionPendingError extends RecourseError {
    readonly transactionHash: Hash;
    name: string;
    constructor(transactionHash: Hash, cause: unknown);
}
/** The action stands and its outcome is recorded, but the token refused to move the money. */
export declare class PayoutBlockedError extends RecourseError {
    readonly paymentHash: Hash;
    readonly recipient: Address;
    readonly transactionHash: Hash;
    name: string;
    constructor(paymentHash: Hash, recipient: Address, transactionHash: Hash);
}
export declare class RelayError extends RecourseError {
    name: string;
}
