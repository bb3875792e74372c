import type { Case } from '@recourse/core'
import { formatHex } from '@recourse/core/internal/format'
import type { ReactNode } from 'react'
import { hrefOf, type Section } from '../shell/route.js'
import { Amount } from '../ui/Amount.js'
import { Badge } from '../ui/Badge.js'
import { Identifier } from '../ui/Identifier.js'
import type { Column } from '../ui/Table.js'
import { DateTime, TimeLeft } from '../ui/Time.js'
import { stageEndOf, stageLabel, type Viewer } from './wording.js'

export const caseLists: Record<Viewer, { section: Section; title: string }> = {
  payer: { section: 'requests', title: 'Refund requests' },
  merchant: { section: 'disputes', title: 'Disputes' },
  reviewer: { section: 'review', title: 'Review queue' },
}

const awarded: Column<Case> = {
  name: 'Awarded',
  kind: 'amount',
  cell: ({ decision, outcome, paymentInfo }) =>
    decision && outcome === 'ruled' && <Amount value={decision.amount} token={paymentInfo.token} />,
}

const deadline: Column<Case> = {
  name: 'Ruling due in',
  cell: (refundCase) => <TimeLeft until={refundCase.deadline} />,
}

export function caseColumns(viewer: Viewer, closed: boolean): Column<Case>[] {
  const isMerchant = viewer === 'merchant'

  return [
    {
      name: 'Case',
      kind: 'title',
      cell: ({ key, openedAt }) => (
        <div>
          <a className="mono" href={hrefOf(caseLists[viewer].section, key)}>
            {formatHex(key)}
          </a>
          <small>
            <DateTime at={openedAt} />
          </small>
        </div>
      ),
    },
    {
      name: isMerchant ? 'Payer' : 'Merchant',
      cell: ({ paymentInfo: { payer, receiver } }) => (
        <Identifier value={isMerchant ? payer : receiver} name="the address" />
      ),
    },
    {
      name: 'Asked',
      kind: 'amount',
      cell: ({ amount, paymentInfo }) => <Amount value={amount} token={paymentInfo.token} />,
    },
    {
      name: closed ? 'Outcome' : 'Stage',
      cell: (refundCase) => <Stage refundCase={refundCase} viewer={viewer} />,
    },
    closed ? awarded : deadline,
  ]
}

function Stage({ refundCase, viewer }: { refundCase: Case; viewer: Viewer }): ReactNode {
  const stageEnd = stageEndOf(refundCase)

  return (
    <div>
      <Badge {...stageLabel(refundCase, viewer)} />
      {stageEnd && (
        <small>
          Moves on in <TimeLeft until={stageEnd} />
        </small>
      )}
      {refundCase.problem && <small className="urgent">The last attempt failed</small>}
    </div>
  )
}
