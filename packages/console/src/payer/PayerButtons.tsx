import type { PaymentSummary } from '@recourse/core'
import type { ReactNode } from 'react'
import { plainActions } from './actions.js'
import type { PendingAction } from './usePayerDialog.js'

type Props = { payment: PaymentSummary; onChoose(intent: PendingAction): void }

export function PayerButtons({ payment, onChoose }: Props): ReactNode {
  const offered: PendingAction['action'][] = plainActions.filter(({ name }) =>
    payment.actions.includes(name),
  )
  if (payment.actions.includes('refund.request')) offered.push('request')
  if (offered.length === 0) return null

  return (
    <div className="buttons">
      {offered.map((action) => {
        const label = action === 'request' ? 'Ask for a refund' : action.label
        return (
          <button
            key={label}
            type="button"
            className="small"
            onClick={() => onChoose({ payment, action })}
          >
            {label}
          </button>
        )
      })}
    </div>
  )
}
