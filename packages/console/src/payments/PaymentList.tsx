import type { PaymentSummary } from '@recourse/core'
import type { ReactNode } from 'react'
import { useSignedIn } from '../session/contexts.js'
import { Empty } from '../ui/Empty.js'
import { PagedList } from '../ui/PagedList.js'
import { type Column, Table } from '../ui/Table.js'
import { paymentColumns } from './columns.js'

type Props = { party: 'payer' | 'merchant'; moreColumns?: Column<PaymentSummary>[] }

const wording = {
  payer: { noun: 'payments', direction: 'from' },
  merchant: { noun: 'sales', direction: 'to' },
}

export function PaymentList({ party, moreColumns = [] }: Props): ReactNode {
  const { api } = useSignedIn()
  const { noun, direction } = wording[party]

  return (
    <PagedList
      name={['payments', party]}
      what={`your ${noun}`}
      load={(cursor) => api.listPayments({ role: party, cursor })}
      empty={
        <Empty title={`No ${noun} yet`}>
          Payments {direction} this account appear here when this arbiter protects them.
        </Empty>
      }
    >
      {(rows) => (
        <Table
          caption={`Your ${noun}`}
          columns={[...paymentColumns(party), ...moreColumns]}
          rows={rows}
          keyOf={(row) => row.paymentHash}
        />
      )}
    </PagedList>
  )
}
