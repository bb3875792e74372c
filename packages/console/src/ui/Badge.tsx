import type { ReactNode } from 'react'

export type Tone = 'neutral' | 'info' | 'good' | 'warning' | 'bad'
export type Label = { text: string; tone: Tone }

export function Badge({ text, tone }: Label): ReactNode {
  return <span className={`badge ${tone}`}>{text}</span>
}
