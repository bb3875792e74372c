import { type Address, type Client, type Hash } from 'viem';
import type { Deployment } from '../chain/deployment.js';
import { type LogFilter, type MinedLog } from '../chain/logs.js';
import type { PaymentInfo } from './info.js';
/** A payment, and the transaction that funded it. */
export type FundedPayment = {
    paymentHash: Hash;
    paymentInfo: PaymentInfo;
    blockNumber: bigint;
    transactionHash: Hash;
};
export type Parties = {
    payer?: Address | undefined;
    receiver?: Address | undefined;
};
/** Finds the escrow's event for a payment: in `blockNumber` if that is known, else from the newest block back. */
export declare function findPayment(client: Client, deployment: Deployment, paymentHash: Hash, blockNumber?: bigint): Promise<FundedPayment>;
export declare function findNewestLog(client: Client, { startBlock }: Deployment, filter: LogFilter): Promise<MinedLog | undefined>;
export declare function openedFilter(address: Address, { payer, receiver }: Parties): LogFilter;
export declare function paymentOfOpenedLog(client: Client, deployment: Deployment, log: MinedLog): Promise<FundedPayment>;
