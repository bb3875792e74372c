import type { Client } from 'viem';
import type { DeploymentParameter } from '../../chain/context.js';
import type { PaymentInfo } from '../../payment/info.js';
import type { RevisionParameter } from '../../payment/read.js';
import { type BatchResult } from '../../signing/batch.js';
import type { RelayParameter } from '../../signing/perform.js';
/** A `RefundRequest` is one. */
export type RulingItem = RevisionParameter & {
    paymentInfo: PaymentInfo;
    nonce?: bigint | undefined;
};
export type BatchDenyParameters = DeploymentParameter & RelayParameter & {
    items: readonly RulingItem[];
};
/**
 * Denies up to 1,000 requests as the arbiter. A bad one is skipped and reported.
 *
 * @example
 * const results = await batchDeny(walletClient, { items: [{ paymentInfo, nonce: 0n }] })
 */
export declare function batchDeny(client: Client, parameters: BatchDenyParameters): Promise<BatchResult[]>;
