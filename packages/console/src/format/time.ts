import { formatDuration } from '@recourse/core/internal/format'

const dateTimeFormat = new Intl.DateTimeFormat(undefined, {
  dateStyle: 'medium',
  timeStyle: 'short',
})
const day = new Intl.DateTimeFormat(undefined, { month: 'short', day: 'numeric', timeZone: 'UTC' })

/** In the reader's time zone. A payer chooses some times, and can put one beyond what `Date` holds. */
export function formatDateTime(seconds: number): string {
  const date = new Date(seconds * 1000)
  return Number.isNaN(date.getTime()) ? 'the far future' : dateTimeFormat.format(date)
}

export function formatDay(utcDay: string): string {
  return day.format(new Date(utcDay))
}

/** Seconds show only in the last ten minutes, so that a list is not always in motion. */
export function formatTimeLeft(seconds: number): string {
  return formatDuration(seconds < 600 ? seconds : seconds - (seconds % 60))
}
