import { type Address, type Client, type Hex } from 'viem';
import { type Token } from '../../chain/config.js';
import type { PaymentInfo } from '../../payment/info.js';
import type { PaymentParameters } from '../../signing/perform.js';
import { type TransferMethod } from '../../signing/transfer.js';
export type SignPaymentParameters = PaymentParameters & {
    /** Default: `eip3009`. */
    transferMethod?: TransferMethod | undefined;
    /** Needed for `eip3009` with any token but the chain's USDC. */
    token?: Token | undefined;
};
/** A payment with the payer's signature. Anyone who holds it can put the money in escrow. */
export type Authorization = {
    paymentInfo: PaymentInfo;
    tokenCollector: Address;
    collectorData: Hex;
};
/**
 * Signs a payment as its payer, once its operator has proved genuine. It needs no ETH.
 *
 * @example
 * const authorization = await signPayment(payerClient, { paymentInfo })
 */
export declare function signPayment(client: Client, parameters: SignPaymentParameters): Promise<Authorization>;
/** For a caller who has proved the operator genuine already. */
export declare function signTransfer(client: Client, parameters: SignPaymentParameters): Promise<Authorization>;
