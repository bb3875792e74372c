import type { CaseFile } from '@recourse/core'
import { formatHex } from '@recourse/core/internal/format'
import { useQuery } from '@tanstack/react-query'
import type { ReactNode } from 'react'
import { type Address, type Hash, isAddressEqual } from 'viem'
import { ResponseCard } from '../merchant/ResponseCard.js'
import { AnswerCard } from '../payer/AnswerCard.js'
import { WithdrawButton } from '../payer/WithdrawButton.js'
import { PaymentFacts } from '../payments/PaymentFacts.js'
import { RulingCard } from '../review/RulingCard.js'
import { useSignedIn } from '../session/contexts.js'
import { hrefOf } from '../shell/route.js'
import { Card } from '../ui/Card.js'
import { Loaded } from '../ui/Loaded.js'
import { Page } from '../ui/Page.js'
import { CaseSummary } from './CaseSummary.js'
import { caseLists } from './columns.js'
import { DecisionCard } from './DecisionCard.js'
import { EvidenceForm } from './EvidenceForm.js'
import { NoteForm } from './NoteForm.js'
import { OnChainEvidence } from './OnChainEvidence.js'
import { Timeline } from './Timeline.js'
import { isUndecided, type Viewer } from './wording.js'

export function CasePage({ caseKey, viewer }: { caseKey: Hash; viewer: Viewer }): ReactNode {
  const { api } = useSignedIn()
  const query = useQuery({ queryKey: ['case', caseKey], queryFn: () => api.getCase(caseKey) })
  const { section, title } = caseLists[viewer]

  return (
    <Page title={`Case ${formatHex(caseKey)}`} back={{ href: hrefOf(section), label: title }}>
      <Loaded query={query} what="the case">
        {(found) => <CaseView found={found} />}
      </Loaded>
    </Page>
  )
}

/** It follows from the account and not the link, since a party may be a reviewer or use another's link. */
function viewerOf({ paymentInfo }: CaseFile, address: Address): Viewer {
  if (isAddressEqual(address, paymentInfo.payer)) return 'payer'
  return isAddressEqual(address, paymentInfo.receiver) ? 'merchant' : 'reviewer'
}

function CaseView({ found }: { found: CaseFile }): ReactNode {
  const viewer = viewerOf(found, useSignedIn().session.address)

  return (
    <>
      <CaseSummary found={found} viewer={viewer} />
      <div className="columns">
        <Card title="Timeline">
          <Timeline found={found} />
        </Card>
        <div className="stack beside">
          <NextStep found={found} viewer={viewer} />
          <Card title="Payment">
            <PaymentFacts {...found} />
            {viewer === 'payer' && isUndecided(found) && <WithdrawButton found={found} />}
          </Card>
          <OnChainEvidence found={found} />
        </div>
        {found.stage !== 'closed' && (
          <Card title="Add to the case">
            <NoteForm caseKey={found.key} />
            <EvidenceForm caseKey={found.key} />
          </Card>
        )}
      </div>
    </>
  )
}

function NextStep({ found, viewer }: { found: CaseFile; viewer: Viewer }): ReactNode {
  if (!isUndecided(found)) return <DecisionCard found={found} />
  if (viewer === 'reviewer') return <RulingCard found={found} />
  if (viewer === 'merchant')
    return <ResponseCard key={`${found.revision} ${found.stage}`} found={found} />
  return (
    found.stage === 'payer' &&
    found.response && <AnswerCard found={found} response={found.response} />
  )
}
