import type { Deployment } from '@recourse/core'
import {
  type KnownPayment,
  type PaymentSnapshot,
  readSnapshots,
} from '@recourse/core/internal/payment'
import type { Client } from 'viem'
import { createBatcher } from './batcher.js'

/** Payments that are asked for together are read together. */
export function createSnapshotReader(
  client: Client,
  deployment: Deployment,
): (payment: KnownPayment) => Promise<PaymentSnapshot> {
  return createBatcher<KnownPayment, PaymentSnapshot>(100, (payments) =>
    readSnapshots(client, deployment, payments),
  )
}
