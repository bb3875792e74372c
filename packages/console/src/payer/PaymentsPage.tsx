import type { PaymentSummary } from '@recourse/core'
import type { ReactNode } from 'react'
import { PaymentList } from '../payments/PaymentList.js'
import { Page } from '../ui/Page.js'
import type { Column } from '../ui/Table.js'
import { PayerButtons } from './PayerButtons.js'
import { usePayerDialog } from './usePayerDialog.js'

export function PaymentsPage(): ReactNode {
  const { open, dialog } = usePayerDialog()
  const actions: Column<PaymentSummary> = {
    name: 'Actions',
    kind: 'actions',
    cell: (payment) => <PayerButtons payment={payment} onChoose={open} />,
  }

  return (
    <Page title="Payments" lead="What you have paid, and how long you have to object.">
      {dialog}
      <div className="card stack">
        <PaymentList party="payer" moreColumns={[actions]} />
      </div>
    </Page>
  )
}
