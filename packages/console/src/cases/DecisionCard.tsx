import type { CaseFile } from '@recourse/core'
import type { ReactNode } from 'react'
import { Amount } from '../ui/Amount.js'
import { Card } from '../ui/Card.js'
import { Facts } from '../ui/Facts.js'
import { deciders, outcomeDescriptions } from './wording.js'

export function DecisionCard({ refundCase }: { refundCase: CaseFile }): ReactNode {
  const { decision, outcome = 'ruled', paymentInfo } = refundCase
  // A decision that something on chain overtook was never carried out.
  if (!decision || outcome !== 'ruled') {
    return (
      <Card title="Outcome">
        <p>{outcomeDescriptions[outcome]}</p>
      </Card>
    )
  }

  return (
    <Card title="Decision">
      <Facts
        facts={{
          'Awarded to the payer': <Amount value={decision.amount} token={paymentInfo.token} />,
          'Decided by': deciders[decision.by],
        }}
      />
      <p className="words quoted">{decision.reasons}</p>
      {refundCase.stage === 'executing' && (
        <p className="loading brief" role="status">
          Carrying it out on chain…
        </p>
      )}
    </Card>
  )
}
