import { type ReactNode, useSyncExternalStore } from 'react'
import { CasePage } from '../cases/CasePage.js'
import { PartyCasesPage } from '../cases/PartyCasesPage.js'
import { SalesPage } from '../merchant/SalesPage.js'
import { PaymentsPage } from '../payer/PaymentsPage.js'
import { PaymentPage } from '../payments/PaymentPage.js'
import { QueuePage } from '../review/QueuePage.js'
import { useInfo, useSignedIn } from '../session/contexts.js'
import { Empty } from '../ui/Empty.js'
import { Identifier } from '../ui/Identifier.js'
import { Page } from '../ui/Page.js'
import { ChainNotice } from '../wallet/ChainNotice.js'
import { chainName } from '../wallet/chain-name.js'
import { Brand } from './Brand.js'
import { Navigation } from './Navigation.js'
import { parseRoute, type Route } from './route.js'

function onNavigation(listener: () => void): () => void {
  window.addEventListener('hashchange', listener)
  return () => window.removeEventListener('hashchange', listener)
}

export function Shell(): ReactNode {
  const { session, provider, signOut } = useSignedIn()
  const { chainId } = useInfo()
  const fragment = useSyncExternalStore(onNavigation, () => location.hash)
  const route = parseRoute(fragment, session.isReviewer ? 'review' : 'payments')

  return (
    <div className="shell">
      <header className="sidebar">
        <div className="sidebar-content">
          <Brand />
          <Navigation current={route?.section} />
          <div className="account">
            <span className="hint">Signed in on {chainName(chainId)}</span>
            <Identifier value={session.address} name="your address" />
            <button type="button" className="small" onClick={signOut}>
              Sign out
            </button>
          </div>
        </div>
      </header>
      <main className="stack" key={fragment}>
        <ChainNotice provider={provider} />
        {pageAt(route, session.isReviewer)}
      </main>
    </div>
  )
}

function pageAt(route: Route | undefined, isReviewer: boolean): ReactNode {
  if (!route) return <UnavailablePage title="No such page" why="The link may be incomplete." />
  const { section, id } = route

  switch (section) {
    case 'payments':
      return id ? <PaymentPage paymentHash={id} viewer="payer" /> : <PaymentsPage />
    case 'sales':
      return id ? <PaymentPage paymentHash={id} viewer="merchant" /> : <SalesPage />
    case 'requests':
      return id ? <CasePage caseKey={id} viewer="payer" /> : <PartyCasesPage viewer="payer" />
    case 'disputes':
      return id ? <CasePage caseKey={id} viewer="merchant" /> : <PartyCasesPage viewer="merchant" />
    case 'review':
      if (!isReviewer)
        return (
          <UnavailablePage title="For reviewers only" why="This account is not a reviewer here." />
        )
      return id ? <CasePage caseKey={id} viewer="reviewer" /> : <QueuePage />
  }
}

function UnavailablePage({ title, why }: { title: string; why: string }): ReactNode {
  return (
    <Page title={title}>
      <div className="card">
        <Empty title={why}>
          <a href="#/">Go to the first page</a>
        </Empty>
      </div>
    </Page>
  )
}
