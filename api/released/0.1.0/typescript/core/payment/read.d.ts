import type { Client, Hash } from 'viem';
import type { PaymentParameters } from '../signing/perform.js';
import type { Dispute } from './dispute.js';
import type { PaymentAmounts, PaymentSnapshot } from './snapshot.js';
export type RequestParameters = PaymentParameters & {
    /** 0, the default, is the payment itself; n is the recorder's release n. */
    nonce?: bigint | undefined;
};
export type RevisionParameter = {
    /** The revision of the request that you judged. The answer fails if it has changed since. Default: the current one. */
    revision?: bigint | undefined;
};
export declare function hashOf(client: Client, parameters: PaymentParameters): Hash;
export declare function keyOf(client: Client, parameters: RequestParameters): Hash;
export declare function readAmounts(client: Client, parameters: PaymentParameters): Promise<PaymentAmounts>;
export declare function readDispute(client: Client, parameters: RequestParameters): Promise<Dispute>;
export declare function readRevision(client: Client, parameters: RequestParameters & RevisionParameter): Promise<bigint>;
export declare function readSnapshot(client: Client, { paymentInfo, deployment }: PaymentParameters): Promise<PaymentSnapshot>;
