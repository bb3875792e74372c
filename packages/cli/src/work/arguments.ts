import { parseDuration } from '@recourse/core/internal/input'
import { NATIVE_TOKEN } from '@recourse/core/work'
import { InvalidArgumentError } from 'commander'
import { type Address, maxUint256 } from 'viem'
import * as z from 'zod'
import { address, hash } from '../arguments.js'
import { durationFlag, HOUR } from '../duration.js'

export const ESCROW_FLAG = ['--escrow-uid <uid>', "the escrow's UID", hash] as const

/** An amount in a token's smallest unit. */
export function units(text: string): bigint {
  const digits = text.trim()
  if (/^\d{1,78}$/.test(digits) && BigInt(digits) <= maxUint256) return BigInt(digits)
  throw new InvalidArgumentError(
    "It must be a whole number of the token's smallest unit: 1.50 USDC is 1500000.",
  )
}

export function positiveUnits(text: string): bigint {
  const amount = units(text)
  if (amount > 0n) return amount
  throw new InvalidArgumentError('It must be more than zero.')
}

export function token(text: string): Address {
  return /^(native|eth)$/i.test(text.trim()) ? NATIVE_TOKEN : address(text)
}

export const TOKEN_FLAG = [
  '--token <address>',
  'an ERC-20, or "native" for ETH (default: USDC)',
  token,
] as const

export const POLLING_FLAG = durationFlag(
  '--polling-interval',
  'the time between looks at the chain',
  { min: 0.02, max: HOUR, bare: 'milliseconds', byDefault: '2s' },
)

export const MAX_BOND_FLAG = [
  '--max-bond <units>',
  "the largest bond to stake, in the token's smallest unit (default: 0)",
  units,
] as const

/** In Unix seconds, or in seconds from the chain's time when the escrow is created. */
export type Deadline = { at: number } | { after: number }

// A time with no zone would mean another moment on each machine.
const isoSchema = z.union([
  z.iso.date(),
  z.iso.datetime({ offset: true }),
  z.iso.datetime({ offset: true, precision: -1 }),
])

export function deadline(input: string): Deadline {
  const text = input.trim()
  if (/^\d{10}$/.test(text)) return { at: Number(text) }
  if (isoSchema.safeParse(text).success) return { at: Math.floor(Date.parse(text) / 1000) }

  const after = parseDuration(text)
  if (after) return { after: Math.ceil(after) }
  throw new InvalidArgumentError(
    'It must be a duration such as 7d, a time with its zone such as 2027-01-04T09:00:00Z, or Unix seconds.',
  )
}
