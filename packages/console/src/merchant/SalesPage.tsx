import type { ReactNode } from 'react'
import { paymentColumns } from '../payments/columns.js'
import { useInfo, useSignedIn } from '../session/contexts.js'
import { Card } from '../ui/Card.js'
import { Download } from '../ui/Download.js'
import { Empty } from '../ui/Empty.js'
import { Page } from '../ui/Page.js'
import { PagedList } from '../ui/PagedList.js'
import { Table } from '../ui/Table.js'
import { listEverySale, salesCsv } from './csv.js'
import { FlowCard } from './FlowCard.js'

const columns = paymentColumns('merchant')

export function SalesPage(): ReactNode {
  const { api } = useSignedIn()
  const { tokens } = useInfo()
  const exportCsv = async (): Promise<string> => salesCsv(await listEverySale(api), tokens)

  return (
    <Page title="Sales" lead="What you have been paid through escrow, and where it stands.">
      <FlowCard />
      <Card
        title="Payments to you"
        aside={
          <Download fileName="recourse-sales.csv" load={exportCsv}>
            Export CSV
          </Download>
        }
      >
        <PagedList
          name={['payments', 'merchant']}
          what="your sales"
          load={(cursor) => api.listPayments({ role: 'merchant', cursor })}
          empty={
            <Empty title="No sales yet">
              Payments to this account appear here when this arbiter protects them.
            </Empty>
          }
        >
          {(rows) => (
            <Table
              caption="Your sales"
              columns={columns}
              rows={rows}
              keyOf={(row) => row.paymentHash}
            />
          )}
        </PagedList>
      </Card>
    </Page>
  )
}
