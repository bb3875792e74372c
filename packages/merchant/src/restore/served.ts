import { hexSchema, parseInput } from '@recourse/core/internal/input'
import { type Hash, hexToBytes, toHex } from 'viem'
import * as z from 'zod'
import type { MerchantConfig } from '../merchant.js'
import { withRestoreStore } from './open.js'

const hashesSchema = z
  .array(hexSchema(32).transform((hash) => toHex(hexToBytes(hash))))
  .max(10_000, 'must be at most 10,000 at a time')

export type MarkServedResult = {
  /** A keeper releases these when their period is over. */
  marked: Hash[]
  /** `reconcileRestore` did not report these as in doubt, or their time is over. */
  refused: Hash[]
}

/**
 * Says that payments which `reconcileRestore` left in doubt were served in full, as your own logs show, so that they
 * are released and not refunded. The servers may be running, and it is safe to repeat.
 *
 * @param config - The paywall's configuration.
 * @param paymentHashes - Up to 10,000.
 * @throws InvalidInputError if the configuration or a hash is wrong.
 * @example
 * const { refused } = await markServed({ publicClient, walletClient, operatorAddress }, [paymentHash])
 */
export async function markServed(
  config: MerchantConfig,
  paymentHashes: readonly Hash[],
): Promise<MarkServedResult> {
  const ids = [...new Set(parseInput(hashesSchema, paymentHashes, 'payment hashes'))]
  const marked = new Set(await withRestoreStore(config, (store) => store.markServed(ids)))
  return {
    marked: ids.filter((id) => marked.has(id)),
    refused: ids.filter((id) => !marked.has(id)),
  }
}
