import { type Deployment, type OperatorTerms } from '@recourse/core';
import type { Address, Client } from 'viem';
/** What the chain shows of a merchant's last 100 payments on one operator. A merchant can pay itself to pad it. */
export type MerchantRecord = {
    payments: number;
    /** Those that went back, whole or in part. Of a tab, only its claim counts. */
    refunded: number;
    /** Those whose payer asked for a refund, and how many of those requests were approved and denied. */
    disputed: number;
    approved: number;
    denied: number;
};
export type RecordOf = (terms: OperatorTerms, receiver: Address) => Promise<MerchantRecord>;
export declare function createRecordReader(client: Client, deployment: Deployment): RecordOf;
