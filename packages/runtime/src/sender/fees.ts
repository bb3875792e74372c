import { max, min } from '@recourse/core/internal/chain'

export type Fees = { maxFeePerGas: bigint; maxPriorityFeePerGas: bigint }
export type Market = { baseFee: bigint; tip: bigint }

/** Enough for the base fee to double, within the cap. */
export function feesFor({ baseFee, tip }: Market, cap: bigint): Fees {
  const maxFeePerGas = min(2n * baseFee + tip, cap)
  return { maxFeePerGas, maxPriorityFeePerGas: min(tip, maxFeePerGas) }
}

/** Higher fees for a stuck transaction, or nothing if its price is not what holds it, or the cap leaves no room. */
export function repriced(fees: Fees, market: Market, cap: bigint): Fees | undefined {
  const outbid =
    fees.maxFeePerGas < market.baseFee + market.tip || fees.maxPriorityFeePerGas < market.tip
  // Nodes accept a replacement only if both fees rise by a tenth.
  const step = (fee: bigint) => fee + fee / 8n + 1n
  if (!outbid || step(fees.maxFeePerGas) > cap) return undefined

  const wanted = feesFor(market, cap)
  return {
    maxFeePerGas: max(wanted.maxFeePerGas, step(fees.maxFeePerGas)),
    maxPriorityFeePerGas: max(wanted.maxPriorityFeePerGas, step(fees.maxPriorityFeePerGas)),
  }
}
