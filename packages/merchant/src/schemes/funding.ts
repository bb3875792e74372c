import { type Authorization, ContractError, RequestStatus } from '@recourse/core'
import { simulateCall, sleep } from '@recourse/core/internal/chain'
import { encodeAuthorize, type PaymentSnapshot, periodEndOf } from '@recourse/core/internal/payment'
import { PaymentRejection } from '@recourse/core/internal/x402'
import type { PaymentRequirements, SettleResponse } from '@x402/core/types'
import type { Hash } from 'viem'
import type { Settings } from '../sale/settings.js'
import type { SchemeContext } from './context.js'
import {
  askToSettle,
  LAG_POLL_MS,
  noReport,
  pending,
  type SettleRequest,
} from './facilitator-report.js'

/** A signed payment into escrow that fits one of the route's offers. Nothing is known of it on chain yet. */
export type SignedHold = Authorization & { paymentHash: Hash; requirements: PaymentRequirements }

const MAX_GAS = 1_000_000n

/**
 * Has the facilitator fund a payment, and then believes the chain alone. The payer is asked to sign again only
 * if the chain would refuse this signature too, since one that still works may be on its way into a block.
 */
export async function fund(
  context: SchemeContext,
  hold: SignedHold,
  request: SettleRequest,
): Promise<SettleResponse> {
  const { settings, readSnapshot, gasBudget } = context
  const { paymentHash, paymentInfo, requirements } = hold
  const maySend = await gasBudget.maySend(paymentHash, paymentInfo.payer)
  const report = maySend ? await askToSettle(context, request) : noReport()
  const reason = report.rejection?.reason ?? ''
  if (reason.endsWith('transaction_reverted'))
    await gasBudget.noteRevert(paymentHash, paymentInfo.payer)

  const revert = report.rejection && (await revertOf(settings, hold))
  // The chain would take a wallet from any factory, but no facilitator of ours will send it.
  const isFinal = revert
    ? revert !== 'PaymentAlreadyCollected'
    : reason.endsWith('6492_factory_not_allowed')
  const rejection = isFinal && report.rejection

  for (let isLast = false; !isLast; ) {
    isLast = Date.now() > report.waitUntil
    const snapshot = await readSnapshot({ paymentHash, paymentInfo, terms: settings.terms })
    if (snapshot.amounts.funded) {
      requireUntouched(snapshot, await settings.clock('recent'))
      const { network, amount } = requirements
      const { transaction } = report
      const extra = { paymentHash }
      return { success: true, transaction, network, amount, payer: paymentInfo.payer, extra }
    }
    // An expired payment may have been funded at the last moment, in a block that this node lacks.
    if (rejection && revert !== 'AfterPreApprovalExpiry') break
    await sleep(LAG_POLL_MS)
  }
  throw rejection || pending(report)
}

/** The name of the error with which the chain would refuse the payment now, if it would. */
async function revertOf(
  { publicClient, key }: Settings,
  hold: SignedHold,
): Promise<string | undefined> {
  const call = { to: hold.paymentInfo.operator, data: encodeAuthorize(hold) }
  const outcome = await simulateCall(publicClient, key, call, MAX_GAS, 'pending')
  return 'reverted' in outcome ? new ContractError(outcome.reverted).revert.errorName : undefined
}

/** Having been authorized is not enough: a payer can submit a hold early, dispute it, and present it late. */
function requireUntouched(snapshot: PaymentSnapshot, now: number): void {
  const { paymentInfo, amounts, dispute, terms } = snapshot
  const whole = amounts.held === paymentInfo.maxAmount && dispute.payerShare === 0n
  const undisputed = dispute.status === RequestStatus.None && !dispute.freeze && !dispute.outcome
  if (!whole || !undisputed || snapshot.closing) {
    throw new PaymentRejection(
      'unexpected_payment_state',
      'The payment was funded before, and is no longer whole and undisputed.',
    )
  }
  if (periodEndOf(snapshot) - now < terms.escrowPeriodSeconds / 2) {
    throw new PaymentRejection(
      'unexpected_payment_state',
      "Less than half of the payment's escrow period is left.",
    )
  }
}
