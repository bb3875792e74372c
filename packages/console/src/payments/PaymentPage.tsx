import type { PaymentSummary } from '@recourse/core'
import { formatHex } from '@recourse/core/internal/format'
import { useQuery } from '@tanstack/react-query'
import type { ReactNode } from 'react'
import { type Hash, isAddressEqual } from 'viem'
import { PayerButtons } from '../payer/PayerButtons.js'
import { usePayerDialog } from '../payer/usePayerDialog.js'
import { useSignedIn } from '../session/contexts.js'
import { hrefOf } from '../shell/route.js'
import { Amount } from '../ui/Amount.js'
import { Badge } from '../ui/Badge.js'
import { Card } from '../ui/Card.js'
import { Download } from '../ui/Download.js'
import { Facts } from '../ui/Facts.js'
import { Loaded } from '../ui/Loaded.js'
import { Page } from '../ui/Page.js'
import { DateTime } from '../ui/Time.js'
import { countdown, tabAmountName } from './columns.js'
import { PaymentFacts } from './PaymentFacts.js'
import { statusLabel } from './status.js'

type Props = { paymentHash: Hash; viewer: 'payer' | 'merchant' }

export function PaymentPage({ paymentHash, viewer }: Props): ReactNode {
  const { api } = useSignedIn()
  const query = useQuery({
    queryKey: ['payment', paymentHash],
    queryFn: () => api.getPayment(paymentHash),
  })
  const back =
    viewer === 'payer'
      ? { href: hrefOf('payments'), label: 'Payments' }
      : { href: hrefOf('sales'), label: 'Sales' }

  return (
    <Page title={`Payment ${formatHex(paymentHash)}`} back={back}>
      <Loaded query={query} what="the payment">
        {(payment) => <PaymentView payment={payment} />}
      </Loaded>
    </Page>
  )
}

function PaymentView({ payment }: { payment: PaymentSummary }): ReactNode {
  const { paymentInfo, caseKey, kind, claim } = payment
  const label = statusLabel(payment)
  const isPayer = isAddressEqual(useSignedIn().session.address, paymentInfo.payer)
  const { open, dialog } = usePayerDialog()

  return (
    <>
      {dialog}
      <div className="columns">
        <div className="stack">
          <Card title="Status" aside={<Badge {...label} />}>
            <p className="figure">
              <Amount value={claim ?? paymentInfo.maxAmount} token={paymentInfo.token} />
              {kind === 'tab' && <small>{tabAmountName(payment)}</small>}
            </p>
            <p>{label.meaning}</p>
            <Facts
              facts={{
                [kind === 'tab' ? 'Opened' : 'Paid']: <DateTime at={payment.createdAt} />,
                Protection: kind === 'delivery' ? 'Delivery check' : 'Refund on request',
                'Time left': countdown(payment),
                'Refund request': caseKey && (
                  <a href={hrefOf(isPayer ? 'requests' : 'disputes', caseKey)}>Open the case</a>
                ),
              }}
            />
            {isPayer && <PayerButtons payment={payment} onChoose={open} />}
          </Card>
          {kind === 'delivery' && <Delivery payment={payment} />}
        </div>
        <Card title="Details">
          <PaymentFacts {...payment} />
        </Card>
      </div>
    </>
  )
}

function Delivery({ payment }: { payment: PaymentSummary }): ReactNode {
  const { api } = useSignedIn()
  const { verdict, paymentHash } = payment
  if (!verdict) {
    return (
      <Card title="Delivery check">
        <p className="muted">The arbiter has given no verdict on this delivery.</p>
      </Card>
    )
  }

  const badge = verdict.pass ? (
    <Badge text="Passed" tone="good" />
  ) : (
    <Badge text="Failed" tone="bad" />
  )
  return (
    <Card title="Delivery check" aside={badge}>
      <p className="words quoted">{verdict.reason}</p>
      <Download
        fileName={`delivery-${paymentHash.slice(0, 10)}.bin`}
        load={() => api.getDelivery(paymentHash)}
      >
        Download what was delivered
      </Download>
    </Card>
  )
}
