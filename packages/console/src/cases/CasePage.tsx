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
        {(refundCase) => <CaseView refundCase={refundCase} />}
      </Loaded>
    </Page>
  )
}

/** It follows from the account and not the link, since a party may be a reviewer or use another's link. */
function viewerOf({ paymentInfo }: CaseFile, address: Address): Viewer {
  if (isAddressEqual(address, paymentInfo.payer)) return 'payer'
  return isAddressEqual(address, paymentInfo.receiver) ? 'merchant' : 'reviewer'
}

function CaseView({ refundCase }: { refundCase: CaseFile }): ReactNode {
  const viewer = viewerOf(refundCase, useSignedIn().session.address)

  return (
    <>
      <CaseSummary refundCase={refundCase} viewer={viewer} />
      <div className="columns">
        <Card title="Timeline">
          <Timeline refundCase={refundCase} />
        </Card>
        <div className="stack beside">
          <NextStep refundCase={refundCase} viewer={viewer} />
          <Card title="Payment">
            <PaymentFacts {...refundCase} />
            {viewer === 'payer' && isUndecided(refundCase) && (
              <WithdrawButton refundCase={refundCase} />
            )}
          </Card>
          <OnChainEvidence refundCase={refundCase} />
        </div>
        {refundCase.stage !== 'closed' && (
          <Card title="Add to the case">
            <NoteForm caseKey={refundCase.key} />
            <EvidenceForm caseKey={refundCase.key} />
          </Card>
        )}
      </div>
    </>
  )
}

function NextStep({ refundCase, viewer }: { refundCase: CaseFile; viewer: Viewer }): ReactNode {
  if (!isUndecided(refundCase)) return <DecisionCard refundCase={refundCase} />
  if (viewer === 'reviewer') return <RulingCard refundCase={refundCase} />
  if (viewer === 'merchant')
    return (
      <ResponseCard key={`${refundCase.revision} ${refundCase.stage}`} refundCase={refundCase} />
    )
  return (
    refundCase.stage === 'payer' &&
    refundCase.response && <AnswerCard refundCase={refundCase} response={refundCase.response} />
  )
}
