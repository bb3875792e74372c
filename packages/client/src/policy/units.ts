// A policy and a ledger count whole tokens of any kind together, at 18 decimals.
import { formatAmount, type Token } from '@recourse/core'
import { parseUnits } from 'viem'

const DECIMALS = 18

/** It rounds up, so that no amount is too small to count. */
export function toValue(amount: bigint, { decimals }: Pick<Token, 'decimals'>): bigint {
  const unit = 10n ** BigInt(decimals)
  return (amount * 10n ** BigInt(DECIMALS) + unit - 1n) / unit
}

export const formatValue = (value: bigint): string => formatAmount(value, DECIMALS)
export const parseValue = (text: string): bigint => parseUnits(text, DECIMALS)
