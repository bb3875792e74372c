import type { Client, Hex } from 'viem'
import { signPaymentAction } from '../../signing/consent.js'
import type { PaymentParameters } from '../../signing/submit.js'

export type SignSettlementParameters = PaymentParameters & {
  /** The most that the merchant may take. */
  limit: bigint
}

/** A payer's consent that a tab be paid out at once, with no escrow period. It lasts ten minutes. */
export type Settlement = { limit: bigint; salt: bigint; deadline: number; signature: Hex }

/**
 * Agrees, as a tab's payer, to a claim of up to `limit`. The voucher key cannot.
 *
 * @example
 * const settlement = await signSettlement(walletClient, { paymentInfo, limit: 3_000n })
 */
export async function signSettlement(
  client: Client,
  parameters: SignSettlementParameters,
): Promise<Settlement> {
  const { limit } = parameters
  const { salt, deadline, signature } = await signPaymentAction(client, parameters, 'SettleTab', {
    limit,
  })
  return { limit, salt, deadline, signature }
}
