import { formatTime } from '@recourse/core/internal/format'
import type { ReactNode } from 'react'
import { formatDateTime, formatTimeLeft } from '../format/time.js'
import { useNow } from '../session/contexts.js'

const URGENT_SECONDS = 3600

export function DateTime({ at }: { at: number }): ReactNode {
  return (
    <time dateTime={formatTime(at)} title={formatTime(at)}>
      {formatDateTime(at)}
    </time>
  )
}

export function TimeLeft({ until }: { until: number }): ReactNode {
  const left = until - useNow()

  return (
    <time
      dateTime={formatTime(until)}
      title={formatDateTime(until)}
      className={left < URGENT_SECONDS ? 'urgent' : undefined}
    >
      {left > 0 ? formatTimeLeft(left) : 'Time is up'}
    </time>
  )
}
