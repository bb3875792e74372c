// An operator gives each item of a batch a million gas. A wallet can pass every simulation and then burn all of it,
// and if that leaves a later item short, the whole batch reverts. Unused gas costs nothing.
import { min } from '@recourse/core/internal/chain'
import { type Hex, size } from 'viem'

/** EIP-7825's cap on one transaction. */
const MAX_TRANSACTION_GAS = 2n ** 24n
/** An item's million, and what the operator spends around it. */
const GAS_PER_ITEM = 1_040_000n
/** Its price as calldata, and its copies in memory. */
const GAS_PER_BYTE = 20n
const BASE_GAS = 60_000n

function worstCaseGas(data: Hex, items: number): bigint {
  return BASE_GAS + GAS_PER_BYTE * BigInt(size(data)) + GAS_PER_ITEM * BigInt(items)
}

/** The gas to send with a batch: enough for every item to burn its share, or else all that a transaction may have. */
export function gasForBatch(data: Hex, items: number): bigint {
  return min(worstCaseGas(data, items), MAX_TRANSACTION_GAS)
}

/** Whether no item of this batch can make another fail, however many burn their gas. That holds for up to 15. */
export function isBurnProof(data: Hex, items: number): boolean {
  return worstCaseGas(data, items) <= MAX_TRANSACTION_GAS
}
