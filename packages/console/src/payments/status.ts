import type { PaymentSummary } from '@recourse/core'
import type { Label } from '../ui/Badge.js'

type Status = PaymentSummary['status']
type StatusLabel = Label & { meaning: string }

const labels: Record<Status, StatusLabel> = {
  unfunded: { text: 'Unfunded', tone: 'neutral', meaning: 'No money has reached the escrow.' },
  open: {
    text: 'Open tab',
    tone: 'info',
    meaning:
      'The deposit is in escrow. The merchant claims what was used when it closes the tab, and the claim can be disputed then.',
  },
  held: { text: 'In escrow', tone: 'info', meaning: 'The money is held in escrow.' },
  frozen: { text: 'Frozen', tone: 'info', meaning: 'The payer has extended the time to object.' },
  disputed: {
    text: 'Disputed',
    tone: 'warning',
    meaning: 'A refund request holds the money until it is answered.',
  },
  resolvable: {
    text: 'Ruling overdue',
    tone: 'warning',
    meaning: 'The time to rule is over, so the operator’s rule for silence applies.',
  },
  releasable: {
    text: 'Due to merchant',
    tone: 'neutral',
    meaning: 'The time to object is over, and anyone may release the money.',
  },
  refundable: {
    text: 'Due to payer',
    tone: 'neutral',
    meaning: 'The delivery was not approved in time, and anyone may refund it.',
  },
  payoutBlocked: {
    text: 'Payout blocked',
    tone: 'bad',
    meaning: 'The outcome is recorded, but the token refused the transfer.',
  },
  expired: {
    text: 'Expired',
    tone: 'warning',
    meaning: 'What is held can now only go back to the payer.',
  },
  released: { text: 'Released', tone: 'good', meaning: 'The merchant has been paid.' },
  refunded: { text: 'Refunded', tone: 'neutral', meaning: 'The payer has the money back.' },
  split: {
    text: 'Split',
    tone: 'neutral',
    meaning: 'Part went to the merchant, and part back to the payer.',
  },
}

const unclosedTabLabels: Partial<Record<Status, StatusLabel>> = {
  refundable: {
    ...labels.refundable,
    meaning: 'The merchant did not close the tab in time, and anyone may return the whole deposit.',
  },
  refunded: {
    text: 'Returned',
    tone: 'neutral',
    meaning: 'Nothing was claimed, and the payer has the whole deposit back.',
  },
}

export function statusLabel({ status, kind, claim }: PaymentSummary): StatusLabel {
  const isUnclosedTab = kind === 'tab' && claim === undefined
  return (isUnclosedTab && unclosedTabLabels[status]) || labels[status]
}

/** What the time until `nextAt` is for. In a dispute it need not be the ruling's deadline, which the case shows. */
export function countdownOf({ status, kind, actions }: PaymentSummary): string | undefined {
  if (status === 'open') return 'for the merchant to close'
  if (status === 'held' || status === 'frozen')
    return kind === 'delivery' ? 'until refund' : 'until release'
  return actions.includes('refund.request') ? 'to ask for a refund' : undefined
}
