import type { PaymentSummary } from '@recourse/core'
import { formatHex } from '@recourse/core/internal/format'
import type { ReactNode } from 'react'
import { hrefOf } from '../shell/route.js'
import { Amount } from '../ui/Amount.js'
import { Badge } from '../ui/Badge.js'
import { Identifier } from '../ui/Identifier.js'
import type { Column } from '../ui/Table.js'
import { DateTime, TimeLeft } from '../ui/Time.js'
import { countdownOf, statusLabel } from './status.js'

export function paymentColumns(viewer: 'payer' | 'merchant'): Column<PaymentSummary>[] {
  const isPayer = viewer === 'payer'

  return [
    {
      name: 'Payment',
      kind: 'title',
      cell: ({ paymentHash, createdAt }) => (
        <div>
          <a className="mono" href={hrefOf(isPayer ? 'payments' : 'sales', paymentHash)}>
            {formatHex(paymentHash)}
          </a>
          <small>
            <DateTime at={createdAt} />
          </small>
        </div>
      ),
    },
    {
      name: isPayer ? 'Merchant' : 'Payer',
      cell: ({ paymentInfo: { receiver, payer } }) => (
        <Identifier value={isPayer ? receiver : payer} name="the address" />
      ),
    },
    {
      name: 'Amount',
      kind: 'amount',
      cell: (payment) => (
        <div>
          <Amount
            value={payment.claim ?? payment.paymentInfo.maxAmount}
            token={payment.paymentInfo.token}
          />
          {payment.kind === 'tab' && <small>{tabAmountName(payment)}</small>}
        </div>
      ),
    },
    {
      name: 'Status',
      cell: (payment) => (
        <div>
          <Badge {...statusLabel(payment)} />
          {payment.verdict && <small>Delivery {payment.verdict.pass ? 'passed' : 'failed'}</small>}
        </div>
      ),
    },
    {
      name: 'Time left',
      cell: (payment) =>
        payment.caseKey &&
        (payment.status === 'disputed' || payment.actions.includes('refund.cancel')) ? (
          <a href={hrefOf(isPayer ? 'requests' : 'disputes', payment.caseKey)}>See the case</a>
        ) : (
          countdown(payment)
        ),
    },
  ]
}

export function tabAmountName({ claim }: PaymentSummary): string {
  return claim === undefined ? 'Tab deposit' : 'Tab claim'
}

export function countdown(payment: PaymentSummary): ReactNode {
  const purpose = countdownOf(payment)
  if (payment.nextAt === undefined || !purpose) return null

  return (
    <div>
      <TimeLeft until={payment.nextAt} /> <small>{purpose}</small>
    </div>
  )
}
