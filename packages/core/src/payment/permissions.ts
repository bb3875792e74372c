import { FreezeStatus, isOpen, Outcome, RequestStatus } from './dispute.js'
import {
  inEscrow,
  isOpenTab,
  type PaymentSnapshot,
  periodEndOf,
  periodStartOf,
} from './snapshot.js'
import { rulingDeadlineOf, SilenceRule } from './terms.js'

export type Role = 'payer' | 'merchant' | 'arbiter' | 'anyone'

/** A role client's method. */
export type PaymentAction =
  | `payment.${'release' | 'refundInEscrow' | 'refund' | 'refundUnapproved' | 'retryPayout' | 'expire'}`
  | `freeze.${'freeze' | 'unfreeze'}`
  | `refund.${'request' | 'cancel' | 'deny' | 'refuse' | 'resolve'}`
  | `tab.${'close' | 'settle' | 'returnDeposit'}`
  | 'evidence.submit'

/** Each role's list includes what anyone may do. */
export type AllowedActions = Record<Role, PaymentAction[]>

type PermissionRule = [action: PaymentAction, roles: Role[], applies: boolean]

const MAX_REVISION_TO_REQUEST = 64

/** What the contracts allow at time `now`. The token, an allowance or a condition can still refuse. */
export function allowedActions(snapshot: PaymentSnapshot, now: number): AllowedActions {
  const rules = snapshot.amounts.funded ? rulesFor(snapshot, now) : []
  const allowed = (role: Role): PaymentAction[] => {
    const own = rules.filter(
      ([, roles, applies]) => applies && (roles.includes(role) || roles.includes('anyone')),
    )
    return [...new Set(own.map(([action]) => action))]
  }
  return {
    payer: allowed('payer'),
    merchant: allowed('merchant'),
    arbiter: allowed('arbiter'),
    anyone: allowed('anyone'),
  }
}

function rulesFor(snapshot: PaymentSnapshot, now: number): PermissionRule[] {
  const { paymentInfo, terms, amounts, dispute } = snapshot
  const held = amounts.held > 0n
  const undecided = held && dispute.outcome === Outcome.Undecided
  const live = now < paymentInfo.authorizationExpiry
  const inPeriod = now < periodEndOf(snapshot)
  const remains = inEscrow(amounts) > 0n
  const expiry: PermissionRule = ['payment.expire', ['anyone'], remains && !live]

  if (isOpenTab(snapshot)) {
    const closable = now < periodStartOf(snapshot)
    return [
      ['tab.close', ['merchant'], closable],
      ['tab.settle', ['merchant'], closable],
      ['tab.returnDeposit', [closable ? 'merchant' : 'anyone'], true],
      expiry,
    ]
  }

  const common: PermissionRule[] = [
    ['payment.release', ['payer'], undecided && live],
    ['payment.refundInEscrow', ['merchant'], held],
    [
      'payment.retryPayout',
      ['anyone'],
      remains && !undecided && (live || dispute.payerShare >= amounts.held),
    ],
    expiry,
  ]
  if (terms.kind === 'delivery') {
    return [
      ...common,
      ['payment.release', ['arbiter'], undecided && live],
      ['payment.refundInEscrow', ['arbiter'], undecided && live],
      ['payment.refundUnapproved', ['anyone'], undecided && !inPeriod],
    ]
  }

  const open = isOpen(dispute)
  const ruled = dispute.status === RequestStatus.Denied || dispute.outcome === Outcome.Ruled
  const timeToRule = now < rulingDeadlineOf(terms, periodStartOf(snapshot))
  const timeToRefund = now < paymentInfo.refundExpiry
  const refundable = amounts.released > 0n && timeToRefund
  const mayRule = dispute.status === RequestStatus.Pending && (held ? timeToRule : timeToRefund)
  const mayAsk = !open && !ruled && dispute.revision < MAX_REVISION_TO_REQUEST
  const freezable = terms.freezeSeconds > 0 && dispute.freeze === FreezeStatus.Unused && !ruled
  const silenceRepaysAll =
    terms.onArbiterSilence === SilenceRule.Refund && dispute.requested >= amounts.held

  return [
    ...common,
    ['payment.release', ['anyone'], undecided && live && !open && !inPeriod],
    ['payment.refundInEscrow', ['arbiter'], undecided && mayRule],
    ['payment.refund', ['merchant'], refundable],
    ['payment.refund', ['arbiter'], refundable && !held && mayRule],
    ['freeze.freeze', ['payer'], undecided && inPeriod && freezable],
    [
      'freeze.unfreeze',
      ['payer', 'arbiter'],
      undecided && inPeriod && dispute.freeze === FreezeStatus.Frozen,
    ],
    ['refund.request', ['payer'], mayAsk && (held ? undecided && inPeriod : refundable)],
    ['refund.cancel', ['payer'], open],
    ['refund.deny', ['arbiter'], mayRule],
    ['refund.refuse', ['arbiter'], mayRule],
    ['refund.resolve', ['anyone'], held && open && !timeToRule && (live || silenceRepaysAll)],
    ['evidence.submit', ['payer', 'merchant', 'arbiter'], dispute.status !== RequestStatus.None],
  ]
}
