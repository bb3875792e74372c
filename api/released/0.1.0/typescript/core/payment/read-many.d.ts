import { type Client } from 'viem';
import { type Deployment } from '../chain/deployment.js';
import type { PaymentAmounts, PaymentSnapshot } from './snapshot.js';
export type KnownPayment = Pick<PaymentSnapshot, 'paymentHash' | 'paymentInfo' | 'terms'>;
/** Reads many payments in one call, and so as of one block. */
export declare function readSnapshots(client: Client, { escrow }: Deployment, payments: readonly KnownPayment[], blockNumber?: bigint): Promise<PaymentSnapshot[]>;
/** For a payment whose operator's kind is not known. */
export declare function readHolding(client: Client, { escrow }: Deployment, { paymentHash, paymentInfo }: Omit<KnownPayment, 'terms'>): Promise<PaymentAmounts>;
