import {
  getState,
  type PaymentState,
  type PaymentStatus,
  RecourseError,
  release,
  returnDeposit,
  signSettlement,
} from '@recourse/core'
import { min, sleep } from '@recourse/core/internal/chain'
import { describeError, formatTime } from '@recourse/core/internal/format'
import { merchantShareOf } from '@recourse/core/internal/payment'
import { CLOSING_SEQUENCE } from '@recourse/core/internal/x402'
import { reconcile } from '../ledger/reconcile.js'
import type { EscrowPayment } from '../payment.js'
import { actionParametersOf } from '../refund/action-parameters.js'
import { fileRequest } from '../refund/request.js'
import { sendPaid } from '../send-paid.js'
import { credentialOf, type TabSession } from './session.js'

export type CloseTabOptions = {
  /**
   * Whether to agree to what was spent, so that both sides are paid at once. It takes a signature of the wallet's.
   * With `false` the escrow period starts, in which the claim can be disputed. Default: true.
   */
  settle?: boolean | undefined
}

/** What the chain shows once a tab is closed. */
export type ClosedTab = {
  payment: EscrowPayment
  status: PaymentStatus
  /** What the merchant claimed, and what is owed by the payer's own account. */
  claim: bigint
  spent: bigint
  /** The part of `spent` for which no answer came, or one that failed its check. */
  unanswered: bigint
  /** Whether the claim was too high, or charged for answers that never came, and this call has asked for that back. */
  refundRequested: boolean
}

/** Our RPC can be a block or two behind the merchant's. */
const LAG_POLLS = 40
const LAG_POLL_MS = 250

export function closeSession(
  session: TabSession,
  options: CloseTabOptions = {},
): Promise<ClosedTab> {
  const closing = Promise.all([session.stop(), session.closing])
    .then(() => close(session, options))
    .finally(() => freeBudget(session))
  session.closing = closing.catch(() => {})
  return closing
}

/** If this fails, the next look at the budget does it. */
async function freeBudget({ payer, payment }: TabSession): Promise<void> {
  try {
    const entry = (await payer.ledger.read()).find(payment.paymentHash)
    if (entry) await reconcile(payer, [entry])
  } catch (error) {
    payer.logger?.warn({ error: describeError(error) }, "A closed tab's budget was not freed")
  }
}

async function close(session: TabSession, { settle = true }: CloseTabOptions): Promise<ClosedTab> {
  const { payer, payment, account, failedResponses } = session
  const { publicClient, walletClient } = payer
  const parameters = actionParametersOf(payer, payment)
  // Agreeing to an unanswered request would give up the right to dispute it.
  const agreed = settle ? account.answered : 0n

  let state = await getState(publicClient, parameters)
  if (state.status === 'open') state = await askToClose(session, agreed)

  const { spent } = account.spending
  const closed = {
    payment,
    status: state.status,
    claim: state.tab?.claim ?? 0n,
    spent,
    unanswered: spent - account.answered,
    refundRequested: false,
  }
  const amount = amountToAsk(state, account.fairClaim)
  const refundRequested = amount > 0n
  // With no relay, only a dispute over a check that the caller has set is worth the wallet's own gas.
  if (!parameters.relay && !(refundRequested && failedResponses.length > 0)) return closed

  if (refundRequested) await fileRequest(payer, payment, amount, failedResponses)
  else if (state.status === 'refundable') await returnDeposit(walletClient, parameters)
  else if (
    merchantShareOf(state.amounts) <= agreed &&
    ['held', 'releasable'].includes(state.status)
  )
    await release(walletClient, parameters)
  else return closed

  return { ...closed, refundRequested, status: (await getState(publicClient, parameters)).status }
}

/** It asks only once: after that the dispute is the caller's. A request counts what has been conceded. */
function amountToAsk(state: PaymentState, fairClaim: bigint): bigint {
  const { request, actions, amounts } = state
  const excess = merchantShareOf(amounts) - fairClaim
  if (excess <= 0n || request || !actions.payer.includes('refund.request')) return 0n
  return amounts.held > 0n ? min(amounts.conceded + excess, amounts.held) : excess
}

async function askToClose(session: TabSession, agreed: bigint): Promise<PaymentState> {
  const { payer, payment, request, opened } = session
  const parameters = { paymentInfo: payment.paymentInfo, deployment: payer.deployment }
  const credential = credentialOf(opened.quote, {
    tab: payment.paymentHash,
    voucher: await session.sign({ total: 0n, sequence: CLOSING_SEQUENCE }),
    settlement:
      agreed > 0n
        ? await signSettlement(payer.walletClient, { ...parameters, limit: agreed })
        : undefined,
  })

  const failure = await sendPaid(
    payer,
    { ...request, signal: undefined },
    payment,
    credential,
  ).then(async ({ response }) => {
    await response.body?.cancel()
    return response.status === 204 ? undefined : `the server answered ${response.status}`
  }, describeError)

  for (let polls = failure ? 1 : LAG_POLLS; ; await sleep(LAG_POLL_MS)) {
    const state = await getState(payer.publicClient, parameters)
    if (state.status !== 'open') return state
    if (--polls > 0) continue

    throw new RecourseError(
      `Tab ${payment.paymentHash} is still open: ${failure ?? 'its merchant says otherwise'}.`,
      {
        details: `It signs nothing more. Try again; from ${formatTime(state.tab?.closeBy ?? 0)}, closing it returns the whole deposit.`,
      },
    )
  }
}
