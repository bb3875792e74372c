import { type Client, type Hash } from 'viem';
import { type PaymentActionParameters } from '../../signing/perform.js';
export type ReturnDepositParameters = PaymentActionParameters;
/**
 * Returns the deposit of a tab that was not closed. Anyone may from its `closeBy`, and its merchant at any time.
 *
 * @example
 * await returnDeposit(walletClient, { paymentInfo })
 */
export declare function returnDeposit(client: Client, parameters: ReturnDepositParameters): Promise<Hash>;
