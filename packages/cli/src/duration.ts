import { formatDuration } from '@recourse/core/internal/format'
import { parseDuration } from '@recourse/core/internal/input'
import { InvalidArgumentError } from 'commander'

export const HOUR = 3600
export const DAY = 24 * HOUR
export const YEAR = 365 * DAY

type DurationRules = {
  /** In seconds. */
  min: number
  max: number
  /** The unit of a bare number. A flag in seconds is rounded up to a whole one. */
  bare?: 'seconds' | 'milliseconds'
  /** For the help alone: the library applies it. */
  byDefault?: string
}

/** The arguments of `option` for a flag that takes a time. Its value is in seconds. */
export function durationFlag(name: string, meaning: string, rules: DurationRules) {
  const { min, max, bare = 'seconds', byDefault } = rules
  const isInSeconds = bare === 'seconds'

  function parse(text: string): number {
    const seconds = parseDuration(
      /^\s*\d+\s*$/.test(text) ? text + (isInSeconds ? 's' : 'ms') : text,
    )
    if (seconds !== undefined && seconds >= min && seconds <= max)
      return isInSeconds ? Math.ceil(seconds) : seconds

    const least = Number.isInteger(min) ? formatDuration(min) : `${min * 1000} ms`
    throw new InvalidArgumentError(
      `It must be from ${least} to ${formatDuration(max)}, in ${bare} or with a unit: ms, s, m, h, d or w.`,
    )
  }

  const help = `${meaning}, in ${bare} or with a unit${byDefault ? ` (default: ${byDefault})` : ''}`
  return [`${name} <duration>`, help, parse] as const
}
