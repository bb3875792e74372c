import type { Address, Client } from 'viem';
import { type DeploymentParameter } from '../../chain/context.js';
import type { PaymentInfo } from '../../payment/info.js';
import { type TabTerms } from '../../tab/salt.js';
export type CreatePaymentInfoParameters = DeploymentParameter & {
    operatorAddress: Address;
    payer: Address;
    receiver: Address;
    amount: bigint;
    /** Default: the chain's USDC. */
    token?: Address | undefined;
    /** How long the signature can be used, at most a day. The escrow period starts after it. Default: 120. */
    validForSeconds?: number | undefined;
    /** Needed on a tab operator, where `amount` is the deposit. */
    tab?: TabTerms | undefined;
};
/**
 * Makes a payment that fits an operator's terms, for paying outside HTTP.
 *
 * @example
 * const paymentInfo = await createPaymentInfo(client, { operatorAddress, payer, receiver, amount: 10_000n })
 */
export declare function createPaymentInfo(client: Client, parameters: CreatePaymentInfoParameters): Promise<PaymentInfo>;
