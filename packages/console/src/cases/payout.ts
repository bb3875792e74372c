import type { CaseFile } from '@recourse/core'
import { larger, smaller } from '../format/money.js'

export type Payout =
  | { source: 'escrow'; payer: bigint; merchant: bigint; fee: bigint }
  /** The money has been released, so an award is taken back from the merchant. */
  | { source: 'allowance'; payer: bigint }

export type PayoutInput = Pick<CaseFile, 'amounts' | 'nonce'> & {
  paymentInfo: Pick<CaseFile['paymentInfo'], 'maxFeeBps'>
}

/** Who ends with what if the payer is awarded `award`. */
export function payoutOf({ amounts, nonce, paymentInfo }: PayoutInput, award: bigint): Payout {
  const { held, released, conceded } = amounts
  const feeOn = (amount: bigint): bigint => (amount * BigInt(paymentInfo.maxFeeBps)) / 10_000n
  if (held === 0n || nonce > 0n)
    return { source: 'allowance', payer: smaller(award, released - feeOn(released)) }

  const payer = smaller(larger(award, conceded), held)
  const fee = feeOn(held - payer)
  return { source: 'escrow', payer, merchant: held - payer - fee, fee }
}
