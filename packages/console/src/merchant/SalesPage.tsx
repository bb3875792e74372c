import type { ReactNode } from 'react'
import { PaymentList } from '../payments/PaymentList.js'
import { useInfo, useSignedIn } from '../session/contexts.js'
import { Card } from '../ui/Card.js'
import { Download } from '../ui/Download.js'
import { Page } from '../ui/Page.js'
import { listEverySale, salesCsv } from './csv.js'
import { FlowCard } from './FlowCard.js'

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
        <PaymentList party="merchant" />
      </Card>
    </Page>
  )
}
