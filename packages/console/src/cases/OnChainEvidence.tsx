import type { CaseFile } from '@recourse/core'
import type { ReactNode } from 'react'
import { useInfo } from '../session/contexts.js'
import { Card } from '../ui/Card.js'
import { Identifier } from '../ui/Identifier.js'
import { DateTime } from '../ui/Time.js'
import { partyName } from './wording.js'

export function OnChainEvidence({ refundCase }: { refundCase: CaseFile }): ReactNode {
  const { arbiter } = useInfo()
  const items = refundCase.onChainEvidence.map((item, position) => ({ ...item, position }))
  if (items.length === 0) return null

  return (
    <Card title="Content ids on chain">
      <ul className="stack">
        {items.map(({ cid, submitter, submittedAt, position }) => (
          <li key={position}>
            <code>{cid}</code>
            <small>
              {partyName(submitter, refundCase.paymentInfo, arbiter) ?? (
                <Identifier value={submitter} name="the submitter’s address" />
              )}{' '}
              · <DateTime at={submittedAt} />
              {!refundCase.timeline.some(({ file }) => file?.cid === cid) && ' · Not stored here'}
            </small>
          </li>
        ))}
      </ul>
    </Card>
  )
}
