import type { ReactNode } from 'react'

type Props = { facts: Record<string, ReactNode>; look?: 'rows' | 'figures' }

/** A fact with no value is left out. */
export function Facts({ facts, look = 'rows' }: Props): ReactNode {
  return (
    <dl className={look}>
      {Object.entries(facts).map(
        ([name, value]) =>
          value && (
            <div key={name}>
              <dt>{name}</dt>
              <dd>{value}</dd>
            </div>
          ),
      )}
    </dl>
  )
}
