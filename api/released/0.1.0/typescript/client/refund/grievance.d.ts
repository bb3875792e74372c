import type { DeliveryReceipt } from '@recourse/core';
/** What is wrong with one response, and the proof. */
export type Grievance = {
    reason: string;
    receipt?: DeliveryReceipt | undefined;
    body?: {
        bytes: Uint8Array;
        contentType: string;
    } | undefined;
};
/** How many of one payment's are filed. An arbiter's service takes 20 files from each party. */
export declare const MAX_GRIEVANCES = 5;
export type RefundOutcome = {
    /** `returned`: nothing is left to ask for. `failed`: asking did not work, and you may try again. */
    refund: 'requested' | 'returned' | 'impossible' | 'failed';
    detail: string;
};
