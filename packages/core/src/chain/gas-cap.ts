import { InvalidInputError } from '../errors/base.js'

/** The most gas that one transaction may have, on Ethereum (EIP-7825) and on Base. */
export const MAX_TRANSACTION_GAS = 2n ** 24n

export class GasCapError extends InvalidInputError {}

export function checkGasCap(gas: bigint): void {
  if (gas <= MAX_TRANSACTION_GAS) return
  throw new GasCapError(
    `The transaction needs ${gas} gas, and a chain takes at most ${MAX_TRANSACTION_GAS}.`,
    { details: 'Do the work in smaller steps.' },
  )
}
