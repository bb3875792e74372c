import type { DeliveryReceipt } from '@recourse/core'

/** A paid response that was unacceptable or never came: what was wrong, and the evidence for the arbiter. */
export type FailedResponse = {
  reason: string
  receipt?: DeliveryReceipt | undefined
  body?: { bytes: Uint8Array; contentType: string } | undefined
}

/** How many failed responses are filed as evidence for one payment. An arbiter's service takes 20 files from each party. */
export const MAX_FAILED_RESPONSES = 5
