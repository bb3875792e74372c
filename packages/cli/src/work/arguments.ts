import { formatDuration } from '@recourse/core/internal'
import { NATIVE } from '@recourse/core/work'
import { InvalidArgumentError } from 'commander'
import { type Address, maxUint256 } from 'viem'
import { z } from 'zod'
import { address, hash } from '../arguments.js'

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
  return /^(native|eth)$/i.test(text.trim()) ? NATIVE : address(text)
}

const UNIT_MS = new Map([
  ['ms', 1],
  ['s', 1000],
  ['m', 60_000],
  ['min', 60_000],
  ['h', 3_600_000],
  ['d', 86_400_000],
  ['w', 604_800_000],
])
const PART = /(\d+(?:\.\d+)?)(ms|min|[smhdw])/g

/** The seconds in `90s`, `1.5h` or `1d 12h`. Nothing, for other text. */
function secondsIn(text: string): number | undefined {
  const compact = text.replaceAll(' ', '')
  if (compact === '' || compact.length > 64 || compact.replace(PART, '') !== '') return undefined

  let total = 0
  for (const [, count, unit = ''] of compact.matchAll(PART))
    total += Number(count) * (UNIT_MS.get(unit) ?? 0)
  return total / 1000
}

/** Parses to seconds. A number with no unit is in `bareUnit`. */
export function duration(bareUnit: 'ms' | 's', min: number, max: number): (text: string) => number {
  return (text) => {
    const seconds = secondsIn(/^\s*\d+\s*$/.test(text) ? text + bareUnit : text)
    if (seconds !== undefined && seconds >= min && seconds <= max) return seconds

    const least = min < 1 ? `${min * 1000} ms` : formatDuration(min)
    const bare = bareUnit === 'ms' ? 'milliseconds' : 'seconds'
    throw new InvalidArgumentError(
      `It must be from ${least} to ${formatDuration(max)}, in ${bare} or with a unit: ms, s, m, h, d or w.`,
    )
  }
}

export const POLLING_FLAG = [
  '--polling-interval <duration>',
  'the time between looks at the chain, in ms or with a unit (default: 2s)',
  duration('ms', 0.02, 3600),
] as const

export const TIMEOUT_FLAG = [
  '--timeout <duration>',
  'for each build and each run of the tests, in ms or with a unit (default: 10m)',
  duration('ms', 1, 86_400),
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

  const after = secondsIn(text)
  if (after) return { after: Math.ceil(after) }
  throw new InvalidArgumentError(
    'It must be a duration such as 7d, a time with its zone such as 2027-01-04T09:00:00Z, or Unix seconds.',
  )
}
