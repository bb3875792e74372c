import { type PaymentInfo } from '@recourse/core';
import type { Cleanup, EventType } from '@recourse/runtime/internal';
import type { Hash } from 'viem';
import type { Merchant } from '../merchant.js';
import type { WebhookSettings } from './options.js';
/** The body of a webhook. */
export type WebhookEvent = {
    type: EventType | 'payment.at_risk' | 'payment.refund_owed' | 'tab.lapsed';
    timestamp: string;
    data: {
        chainId: number;
        paymentHash: Hash;
        /** For `parsePaymentInfo`. */
        paymentInfo: string;
        /** In the token's smallest unit. */
        amount?: string | undefined;
        transactionHash?: Hash | undefined;
        requestKey?: Hash | undefined;
    };
};
export type Notice = {
    type: WebhookEvent['type'];
    paymentHash: Hash;
    paymentInfo: PaymentInfo;
    amount: bigint | null;
    transactionHash?: Hash;
    requestKey?: Hash | null;
};
export type Webhooks = {
    /** Names this endpoint without its URL, which may hold a secret. */
    name: string;
    /** Notices that are the same, with the same `occasion`, have one id. */
    send(notice: Notice, occasion?: number): Promise<void>;
};
export declare function openWebhooks({ runtime, deployment: { chainId } }: Merchant, { url, secret, retryDelaySeconds }: WebhookSettings, cleanup: Cleanup): Promise<Webhooks>;
