import { type ArbiterInfo, formatAmount, parseAmount } from '@recourse/core'
import { describeError, formatHex } from '@recourse/core/internal/format'
import { type Address, isAddressEqual } from 'viem'

export type Token = ArbiterInfo['tokens'][number]
export type AmountInput = { amount: bigint; error?: never } | { amount?: never; error: string }

/** Anyone can pay in a token of their own making, so an unlisted one gets no name and no decimals. */
export function findToken(tokens: readonly Token[], address: Address): Token {
  return (
    tokens.find((token) => isAddressEqual(token.address, address)) ?? {
      address,
      symbol: `units of unlisted token ${formatHex(address)}`,
      decimals: 0,
    }
  )
}

/** `1,000.50` */
export function formatNumber(amount: bigint, token: Token): string {
  return formatAmount(amount, token.decimals).replace(/^\d+/, (whole) =>
    BigInt(whole).toLocaleString('en-US'),
  )
}

/** `1,000.50 USDC` */
export function formatMoney(amount: bigint, token: Token): string {
  return `${formatNumber(amount, token)}\u00a0${token.symbol}`
}

/** Reads a typed amount, which must be above zero and at most `max`. */
export function readAmount(text: string, token: Token, max: bigint): AmountInput {
  if (text.trim() === '') return { error: 'Enter an amount.' }
  try {
    const amount = parseAmount(text, token.decimals)
    if (amount === 0n) return { error: 'Enter more than zero.' }
    return amount > max ? { error: `Enter at most ${formatMoney(max, token)}.` } : { amount }
  } catch (error) {
    return { error: describeError(error) }
  }
}

/** For drawing only: `part` as a percentage of `whole`. */
export function percentOf(part: bigint, whole: bigint): number {
  return whole === 0n ? 0 : Number((part * 10_000n) / whole) / 100
}

export function larger(a: bigint, b: bigint): bigint {
  if (a > b) return a
  return b
}

export function smaller(a: bigint, b: bigint): bigint {
  if (a < b) return a
  return b
}
