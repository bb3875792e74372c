import { max, min } from '@recourse/core/internal/chain'

export type Fees = { maxFeePerGas: bigint; maxPriorityFeePerGas: bigint }
export type GasPrices = { baseFee: bigint; tip: bigint }

/** Enough for the base fee to double, within the cap. */
export function feesFor({ baseFee, tip }: GasPrices, cap: bigint): Fees {
  const maxFeePerGas = min(2n * baseFee + tip, cap)
  return { maxFeePerGas, maxPriorityFeePerGas: min(tip, maxFeePerGas) }
}

/** Higher fees for a stuck transaction, or nothing if its price is not what holds it, or the cap leaves no room. */
export function repriced(fees: Fees, prices: GasPrices, cap: bigint): Fees | undefined {
  const outbid =
    fees.maxFeePerGas < prices.baseFee + prices.tip || fees.maxPriorityFeePerGas < prices.tip
  // Nodes accept a replacement only if both fees rise by a tenth.
  const step = (fee: bigint) => fee + fee / 8n + 1n
  if (!outbid || step(fees.maxFeePerGas) > cap) return undefined

  const wanted = feesFor(prices, cap)
  return {
    maxFeePerGas: max(wanted.maxFeePerGas, step(fees.maxFeePerGas)),
    maxPriorityFeePerGas: max(wanted.maxPriorityFeePerGas, step(fees.maxPriorityFeePerGas)),
  }
}
