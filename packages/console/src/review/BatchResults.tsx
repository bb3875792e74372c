import type { RulingResult } from '@recourse/core'
import { formatHex } from '@recourse/core/internal/format'
import type { ReactNode } from 'react'
import { hrefOf } from '../shell/route.js'
import { Badge } from '../ui/Badge.js'
import { Card } from '../ui/Card.js'

export type BatchOutcome = { approve: boolean; results: RulingResult[] }

export function BatchResults({
  approve,
  results,
  onDismiss,
}: BatchOutcome & { onDismiss(): void }): ReactNode {
  const ruled = results.filter(({ ok }) => ok).length

  return (
    <div role="status">
      <Card
        title={`${ruled} of ${results.length} ${approve ? 'approved' : 'denied'}`}
        aside={
          <button type="button" className="small" onClick={onDismiss}>
            Dismiss
          </button>
        }
      >
        <ul className="lines">
          {results.map(({ key, ok, message }) => (
            <li key={key}>
              <div>
                <a className="mono" href={hrefOf('review', key)}>
                  {formatHex(key)}
                </a>
                {message && <small>{message}</small>}
              </div>
              {ok ? (
                <Badge text={approve ? 'Approved' : 'Denied'} tone="good" />
              ) : (
                <Badge text="Not ruled" tone="bad" />
              )}
            </li>
          ))}
        </ul>
      </Card>
    </div>
  )
}
