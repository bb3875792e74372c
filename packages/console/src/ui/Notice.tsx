import type { ReactNode } from 'react'
import { describeFailure } from '../format/failure.js'
import type { Tone } from './Badge.js'

type Props = { tone: Tone; title?: string; children: ReactNode }

export function Notice({ tone, title, children }: Props): ReactNode {
  return (
    <div className={`notice ${tone}`} role={tone === 'bad' ? 'alert' : 'status'}>
      {title && <strong>{title}</strong>}
      {children}
    </div>
  )
}

export function Failure({ title, error }: { title: string; error: Error | null }): ReactNode {
  if (!error) return null

  return (
    <Notice tone="bad" title={title}>
      <p className="words">{describeFailure(error)}</p>
    </Notice>
  )
}
