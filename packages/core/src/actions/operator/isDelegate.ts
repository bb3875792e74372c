import type { Address, Client } from 'viem'
import { readContract } from 'viem/actions'
import { marketplaceOperatorAbi as abi } from '../../generated/abis.js'

export type IsDelegateParameters = {
  operatorAddress: Address
  receiver: Address
  delegate: Address
}

/**
 * Whether a key may act for a merchant on an operator.
 *
 * @example
 * const allowed = await isDelegate(client, { operatorAddress, receiver, delegate })
 */
export function isDelegate(
  client: Client,
  { operatorAddress, receiver, delegate }: IsDelegateParameters,
): Promise<boolean> {
  return readContract(client, {
    address: operatorAddress,
    abi,
    functionName: 'isDelegate',
    args: [receiver, delegate],
  })
}
