import { type Client, type Hash, type Hex } from 'viem';
import { type PaymentActionParameters } from '../../signing/perform.js';
export type ReleaseParameters = PaymentActionParameters & {
    /** A part, which only the payer may release in a marketplace. Default: all that the merchant is owed. */
    amount?: bigint | undefined;
};
/**
 * Pays the merchant. The payer may at any time; anyone may once a marketplace's period is over and no
 * request is open; on a delivery operator, the arbiter may.
 *
 * @example
 * await release(walletClient, { paymentInfo })
 */
export declare function release(client: Client, parameters: ReleaseParameters): Promise<Hash>;
export declare function encodeRelease(client: Client, parameters: ReleaseParameters): Promise<Hex>;
