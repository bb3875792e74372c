import { type Address, type Client, type Hash, type Hex, type TransactionReceipt } from 'viem';
import type { DeploymentParameter } from '../chain/context.js';
import { type Call } from '../chain/send.js';
import { PayoutBlockedError } from '../errors/transaction.js';
import type { PaymentInfo } from '../payment/info.js';
import { type Relay } from './relay.js';
export type RelayParameter = {
    /** With a relay the account only signs, and needs no ETH. */
    relay?: Relay | undefined;
};
export type PaymentParameters = DeploymentParameter & {
    paymentInfo: PaymentInfo;
};
export type PaymentActionParameters = PaymentParameters & RelayParameter;
/** Sends a call to a payment's operator, and resolves once it is mined and the money has moved. */
export declare function perform(client: Client, { paymentInfo, relay }: PaymentActionParameters, data: Hex): Promise<Hash>;
export declare function submit(client: Client, call: Call, relay?: Relay): Promise<TransactionReceipt>;
export declare function blockedPayouts(receipt: TransactionReceipt, operator: Address): PayoutBlockedError[];
