import type { CaseFile } from '@recourse/core'
import type { ReactNode } from 'react'
import { Amount } from '../ui/Amount.js'
import { Badge } from '../ui/Badge.js'
import { Facts } from '../ui/Facts.js'
import { Notice } from '../ui/Notice.js'
import { TimeLeft } from '../ui/Time.js'
import { stageEndOf, stageLabel, type Viewer } from './wording.js'

export function CaseSummary({
  refundCase,
  viewer,
}: {
  refundCase: CaseFile
  viewer: Viewer
}): ReactNode {
  const { token, maxAmount } = refundCase.paymentInfo
  const isOpen = refundCase.stage !== 'closed'
  const stageEnd = stageEndOf(refundCase)

  return (
    <>
      <div className="card">
        <Facts
          look="figures"
          facts={{
            Asked: <Amount value={refundCase.amount} token={token} />,
            [refundCase.claim === undefined ? 'Of a payment of' : 'Of a tab’s claim of']: (
              <Amount value={refundCase.claim ?? maxAmount} token={token} />
            ),
            [isOpen ? 'Stage' : 'Outcome']: <Badge {...stageLabel(refundCase, viewer)} />,
            'Moves on in': stageEnd && <TimeLeft until={stageEnd} />,
            'Ruling due in': isOpen && <TimeLeft until={refundCase.deadline} />,
          }}
        />
      </div>
      {isOpen && refundCase.problem && (
        <Notice tone="warning" title="The last attempt failed">
          <p className="words">{refundCase.problem}</p>
        </Notice>
      )}
    </>
  )
}
