import type { ReactNode } from 'react'
import { CaseList } from './CaseList.js'

const wording = {
  payer: {
    lead: 'The refunds that you have asked for, and who is to act next.',
    whenEmpty: 'To ask for a refund, find the payment under Payments.',
  },
  merchant: {
    lead: 'Refunds that your payers ask for. One that you leave unanswered goes to the arbiter.',
    whenEmpty: 'No payer is asking for a refund.',
  },
}

export function PartyCasesPage({ viewer }: { viewer: 'payer' | 'merchant' }): ReactNode {
  return <CaseList viewer={viewer} {...wording[viewer]} />
}
