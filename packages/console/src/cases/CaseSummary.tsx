import type { CaseFile } from '@recourse/core'
import type { ReactNode } from 'react'
import { Amount } from '../ui/Amount.js'
import { Badge } from '../ui/Badge.js'
import { Facts } from '../ui/Facts.js'
import { Notice } from '../ui/Notice.js'
import { TimeLeft } from '../ui/Time.js'
import { movesOnAt, stageLabel, type Viewer } from './wording.js'

export function CaseSummary({ found, viewer }: { found: CaseFile; viewer: Viewer }): ReactNode {
  const { token, maxAmount } = found.paymentInfo
  const isOpen = found.stage !== 'closed'
  const stageEnd = movesOnAt(found)

  return (
    <>
      <div className="card">
        <Facts
          look="figures"
          facts={{
            Asked: <Amount value={found.amount} token={token} />,
            [found.claim === undefined ? 'Of a payment of' : 'Of a tab’s claim of']: (
              <Amount value={found.claim ?? maxAmount} token={token} />
            ),
            [isOpen ? 'Stage' : 'Outcome']: <Badge {...stageLabel(found, viewer)} />,
            'Moves on in': stageEnd && <TimeLeft until={stageEnd} />,
            'Ruling due in': isOpen && <TimeLeft until={found.deadline} />,
          }}
        />
      </div>
      {isOpen && found.problem && (
        <Notice tone="warning" title="The last attempt failed">
          <p className="words">{found.problem}</p>
        </Notice>
      )}
    </>
  )
}
