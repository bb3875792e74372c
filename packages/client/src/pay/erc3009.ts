import type { Token } from '@recourse/core'
import { erc3009Fields } from '@recourse/core/internal'
import { type Address, type Hash, parseAbi, type TypedDataDefinition } from 'viem'

export const erc3009Abi = parseAbi([
  'function authorizationState(address authorizer, bytes32 nonce) view returns (bool)',
  'function transferWithAuthorization(address from, address to, uint256 value, uint256 validAfter, uint256 validBefore, bytes32 nonce, bytes signature)',
])

/** As x402 and MPP both send it. */
export type Transfer = {
  from: Address
  to: Address
  value: string
  validAfter: '0'
  validBefore: string
  nonce: Hash
}

export function transferWithAuthorization(
  transfer: Transfer,
  { address, name, version }: Token,
  chainId: number,
): TypedDataDefinition {
  const { value, validBefore } = transfer
  return {
    domain: { name, version, chainId, verifyingContract: address },
    types: {
      TransferWithAuthorization: erc3009Fields,
    },
    primaryType: 'TransferWithAuthorization',
    message: {
      ...transfer,
      value: BigInt(value),
      validAfter: 0n,
      validBefore: BigInt(validBefore),
    },
  }
}
