import { type Call, InvalidInputError } from '@recourse/core'
import { estimateCall, sendCall } from '@recourse/core/internal/chain'
import type { Client, Hash } from 'viem'

/**
 * Sends a call in which a payer's wallet runs, and resolves once it is mined. A simulation with `maxGas` is no such
 * bound: a wallet can pass it, have the estimate come out far higher, and then burn all of that.
 *
 * @throws InvalidInputError if the estimate is over `maxGas`, and ContractError if the call would fail.
 */
export async function sendCappedCall(client: Client, call: Call, maxGas: bigint): Promise<Hash> {
  const gas = await estimateCall(client, call)
  requireGasWithin(gas, maxGas)
  return (await sendCall(client, call, gas)).transactionHash
}

export function requireGasWithin(gas: bigint, maxGas: bigint): void {
  if (gas > maxGas)
    throw new InvalidInputError(`The call needs ${gas} gas, and the limit is ${maxGas}.`)
}
