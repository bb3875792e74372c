import { addressSchema } from '@recourse/core/internal/input'
import { InvalidArgumentError } from 'commander'
import { type Address, type Hash, isHash } from 'viem'

export function wholeNumber(min: number, max: number): (text: string) => number {
  return (text) => {
    if (/^\d+$/.test(text) && Number(text) >= min && Number(text) <= max) return Number(text)
    throw new InvalidArgumentError(`It must be a whole number from ${min} to ${max}.`)
  }
}

export function address(text: string): Address {
  const result = addressSchema.safeParse(text.trim())
  if (result.success) return result.data
  throw new InvalidArgumentError(`It ${result.error.issues[0]?.message}.`)
}

/** For a flag that may be repeated, or have commas between its values. */
export function list(text: string, earlier: string[] = []): string[] {
  return [...earlier, ...text.split(/[\s,]+/).filter(Boolean)]
}

export function addresses(text: string, earlier: Address[] = []): Address[] {
  // An empty value is refused, since an empty list often means "anyone".
  return [...earlier, ...text.split(',').map(address)]
}

export function hash(text: string): Hash {
  const value = text.trim().toLowerCase()
  if (isHash(value) && value.length === 66) return value
  throw new InvalidArgumentError('It must be 0x and 64 hex digits.')
}
