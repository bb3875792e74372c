import { formatAmount, InvalidInputError, type Token } from '@recourse/core'
import { PERMIT2 } from '@recourse/core/internal/chain'
import { networkOf } from '@recourse/core/internal/x402'
import { type Address, erc20Abi, isAddressEqual } from 'viem'
import { readContract } from 'viem/actions'
import type { Payer } from '../payer.js'

/** The escrow period starts when the signature expires, so a server must not be able to put that far off. */
export const MAX_SIGNATURE_SECONDS = 600

export function requireNetwork({ chainId }: Payer, network: string): void {
  const own = networkOf(chainId)
  if (network !== own)
    throw new InvalidInputError(`It is for ${network}, and the wallet is on ${own}.`)
}

export function requireToken({ tokens }: Payer, asset: Address): Token {
  const token = tokens.find(({ address }) => isAddressEqual(address, asset))
  if (token) return token
  throw new InvalidInputError(`The token ${asset} is not one of \`tokens\`.`)
}

export function balanceOf({ publicClient, address }: Payer, token: Token): Promise<bigint> {
  const call = { abi: erc20Abi, functionName: 'balanceOf', args: [address] } as const
  return readContract(publicClient, { ...call, address: token.address })
}

export function requireBalance(balance: bigint, amount: bigint, { decimals }: Token): void {
  if (balance >= amount) return
  throw new InvalidInputError(
    `It takes ${formatAmount(amount, decimals)}, and the wallet's balance is ${formatAmount(balance, decimals)}.`,
  )
}

export async function requirePermit2(payer: Payer, amount: bigint, token: Token): Promise<void> {
  const call = { abi: erc20Abi, functionName: 'allowance', args: [payer.address, PERMIT2] } as const
  if ((await readContract(payer.publicClient, { ...call, address: token.address })) >= amount)
    return
  throw new InvalidInputError(
    'It pays through Permit2, which the wallet has not approved for that amount.',
  )
}
