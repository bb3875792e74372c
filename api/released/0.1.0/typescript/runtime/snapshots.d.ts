import type { Deployment } from '@recourse/core';
import { type KnownPayment, type PaymentSnapshot } from '@recourse/core/internal';
import type { Client } from 'viem';
/** Payments that are asked for together are read together. */
export declare function createSnapshotReader(client: Client, deployment: Deployment): (payment: KnownPayment) => Promise<PaymentSnapshot>;
