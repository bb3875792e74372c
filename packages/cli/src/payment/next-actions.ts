import type { AllowedActions, PaymentAction, PaymentState, Role } from '@recourse/core'
import { formatDuration, formatTime } from '@recourse/core/internal/format'
import type { Row } from '../output.js'

/** The `payment` command for each action, when a party takes it. Only a paywall or a keeper can close a tab. */
const COMMANDS: Record<PaymentAction, string> = {
  'payment.release': 'release',
  'payment.refundInEscrow': 'refund',
  'payment.refund': 'refund',
  'payment.refundUnapproved': 'finish',
  'payment.retryPayout': 'finish',
  'payment.expire': 'finish',
  'freeze.freeze': 'freeze',
  'freeze.unfreeze': 'freeze --lift',
  'refund.request': 'dispute',
  'refund.cancel': 'dispute --cancel',
  'refund.deny': 'rule --deny',
  'refund.refuse': 'rule --refuse',
  'refund.resolve': 'finish',
  'tab.close': 'have its keeper close the tab',
  'tab.settle': 'have its keeper close the tab',
  'tab.returnDeposit': 'refund',
  'evidence.submit': 'dispute --evidence',
}

/** Who may run which `payment` command now, and what time will change. */
export function nextActionRows(state: PaymentState): Row[] {
  const may = (role: Role): string => commandsOf(state.actions, role).join(', ')
  return [
    ['Payer may', may('payer')],
    ['Merchant may', may('merchant')],
    ['Arbiter may', may('arbiter')],
    ['Anyone may', may('anyone')],
    ['Next', describeNext(state)],
  ]
}

/** A party's list leaves out what anyone may do. */
function commandsOf(actions: AllowedActions, role: Role): string[] {
  if (role === 'anyone') return actions.anyone.length > 0 ? ['finish'] : []

  const commands = actions[role]
    .filter((action) => !actions.anyone.includes(action))
    .map((action) => COMMANDS[action])
    .map((command) => (role === 'arbiter' && command === 'refund' ? 'rule --refund' : command))
  return [...new Set(commands)]
}

function describeNext({ next, status, actions, now }: PaymentState): string | undefined {
  if (!next) return undefined

  const lapsing = (['payer', 'merchant', 'arbiter'] as const).flatMap((role) => {
    const later = commandsOf(next.actions, role)
    return commandsOf(actions, role).filter((command) => !later.includes(command))
  })
  const change =
    next.status === status && lapsing.length > 0
      ? `too late to ${[...new Set(lapsing)].join(', ')}`
      : next.status
  return `${change} at ${formatTime(next.at)}, in ${formatDuration(next.at - now)}`
}
