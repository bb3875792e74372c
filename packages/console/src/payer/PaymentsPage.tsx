import type { PaymentSummary } from '@recourse/core'
import type { ReactNode } from 'react'
import { paymentColumns } from '../payments/columns.js'
import { useSignedIn } from '../session/contexts.js'
import { Empty } from '../ui/Empty.js'
import { Page } from '../ui/Page.js'
import { PagedList } from '../ui/PagedList.js'
import { type Column, Table } from '../ui/Table.js'
import { PayerButtons } from './PayerButtons.js'
import { usePayerDialog } from './usePayerDialog.js'

export function PaymentsPage(): ReactNode {
  const { api } = useSignedIn()
  const { open, dialog } = usePayerDialog()
  const columns: Column<PaymentSummary>[] = [
    ...paymentColumns('payer'),
    {
      name: 'Actions',
      kind: 'actions',
      cell: (payment) => <PayerButtons payment={payment} onChoose={open} />,
    },
  ]

  return (
    <Page title="Payments" lead="What you have paid, and how long you have to object.">
      {dialog}
      <div className="card stack">
        <PagedList
          name={['payments', 'payer']}
          what="your payments"
          load={(cursor) => api.listPayments({ role: 'payer', cursor })}
          empty={
            <Empty title="No payments yet">
              Payments from this account appear here when this arbiter protects them.
            </Empty>
          }
        >
          {(rows) => (
            <Table
              caption="Your payments"
              columns={columns}
              rows={rows}
              keyOf={(row) => row.paymentHash}
            />
          )}
        </PagedList>
      </div>
    </Page>
  )
}
