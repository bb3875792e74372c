import { formatAmount } from '@recourse/core'
import { NATIVE_TOKEN } from '@recourse/core/work'
import { type Address, erc20Abi, isAddressEqual } from 'viem'
import type { Environment } from './environment.js'

/** How to show amounts of one token. */
export type Currency = {
  /** Absent for a token that does not say. */
  decimals: number | undefined
  /** In whole tokens, with the unit. */
  format(amount: bigint): string
}

export async function currencyOf(environment: Environment, token: Address): Promise<Currency> {
  const { usdc, chain } = environment.network
  const named = (decimals: number, unit: string): Currency => ({
    decimals,
    format: (amount) => `${formatAmount(amount, decimals)} ${unit}`,
  })
  if (token === NATIVE_TOKEN)
    return named(chain.nativeCurrency.decimals, chain.nativeCurrency.symbol)
  if (isAddressEqual(token, usdc.address)) return named(usdc.decimals, 'USDC')

  // Any token can call itself USDC, so its symbol is not asked for.
  const decimals = await readDecimals(environment, token)
  if (decimals !== undefined) return named(decimals, `of token ${token}`)
  return { decimals, format: (amount) => `${amount} units of token ${token}` }
}

/** `decimals` is optional in ERC-20, and anyone can list an escrow in a token that answers with nonsense. */
async function readDecimals({ publicClient }: Environment, address: Address) {
  const decimals = await publicClient
    .readContract({ address, abi: erc20Abi, functionName: 'decimals' })
    .catch(() => undefined)
  return decimals !== undefined && decimals <= 77 ? decimals : undefined
}
