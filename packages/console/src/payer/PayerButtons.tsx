import type { PaymentSummary } from '@recourse/core'
import type { ReactNode } from 'react'
import { plainActions } from './actions.js'
import type { Intent } from './usePayerDialog.js'

type Props = { payment: PaymentSummary; onChoose(intent: Intent): void }

export function PayerButtons({ payment, onChoose }: Props): ReactNode {
  const offered: Intent['action'][] = plainActions.filter(({ name }) =>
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
