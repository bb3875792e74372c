import type { Token } from '@recourse/core'
import { erc3009Fields } from '@recourse/core/internal/payment'
import type { Address, Hash, TypedDataDefinition } from 'viem'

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
