import { type Client, type Hash, type Hex } from 'viem';
import { type PaymentParameters } from '../../signing/perform.js';
import type { Settlement } from './signSettlement.js';
export type SettleTabParameters = PaymentParameters & {
    settlement: Settlement;
    /** What was really used. Default: the settlement's limit. */
    claim?: bigint | undefined;
};
/**
 * Closes a tab and pays both sides in one transaction, as its merchant or a delegate. Stop taking vouchers first.
 *
 * @example
 * await settleTab(walletClient, { paymentInfo, settlement })
 */
export declare function settleTab(client: Client, parameters: SettleTabParameters): Promise<Hash>;
export declare function encodeSettleTab({ paymentInfo, settlement, claim, }: SettleTabParameters): Hex;
