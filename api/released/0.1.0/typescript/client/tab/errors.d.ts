import { RecourseError } from '@recourse/core';
import type { EscrowPayment } from '../payment.js';
/** The tab cannot pay for this request. Nothing was charged for it. */
export declare class TabEndedError extends RecourseError {
    readonly payment: EscrowPayment;
    readonly reason: 'spent' | 'expired' | 'closed';
    name: string;
    constructor(payment: EscrowPayment, reason: 'spent' | 'expired' | 'closed', detail: string);
}
/** The merchant's figures are not ours. The tab signs nothing more. */
export declare class TabAccountingError extends RecourseError {
    readonly payment: EscrowPayment;
    name: string;
    constructor(payment: EscrowPayment, detail: string);
}
