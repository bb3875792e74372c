import type { Client } from 'viem';
import type { DeploymentParameter } from '../../chain/context.js';
import type { RefundRequest } from '../../payment/dispute.js';
import { type BatchResult } from '../../signing/batch.js';
import type { RelayParameter } from '../../signing/perform.js';
import type { RulingItem } from './batchDeny.js';
export type BatchApproveParameters = DeploymentParameter & RelayParameter & {
    /** Without `amount`, an item awards what was asked for, as far as the contracts allow. */
    items: readonly (RulingItem & {
        amount?: bigint | undefined;
    })[];
};
/**
 * Approves up to 1,000 requests as the arbiter, on held or released money. A bad one is skipped and reported.
 *
 * @example
 * const results = await batchApprove(walletClient, { items: [{ paymentInfo, nonce: 0n }] })
 */
export declare function batchApprove(client: Client, parameters: BatchApproveParameters): Promise<BatchResult[]>;
/** An arbiter can take back no more than the payment brought the merchant after fees. */
export declare function keptByMerchant(client: Client, { paymentInfo, paymentHash }: Pick<RefundRequest, 'paymentInfo' | 'paymentHash'>, released: bigint): Promise<bigint>;
