import { describeError } from '@recourse/core/internal/format'
import type { PaymentRequirements } from '@x402/core/types'
import type { RefundOutcome } from '../refund/outcome.js'
import type { ReplayableRequest } from '../replayable-request.js'
import type { EscrowResponse } from '../response.js'
import { closeSession } from './close.js'
import type { Quote } from './offer.js'
import type { TabSession } from './session.js'

/**
 * Buys one request, or returns the server's offers if the price is not this quote's. A tab can be disputed only once it
 * is closed, so a response that fails its check closes it.
 */
export async function payOnTab(
  session: TabSession,
  request: ReplayableRequest,
  quote: Quote,
): Promise<EscrowResponse | PaymentRequirements[]> {
  const outcome = await session.pay(request, quote)
  if (Array.isArray(outcome)) return outcome

  const { response, failedResponse } = outcome
  if (!failedResponse) return response
  const refund: RefundOutcome = response.charged
    ? await dispute(session)
    : { refund: 'returned', detail: 'It was not charged.' }
  return Object.assign(response, { complaint: { ...refund, reason: failedResponse.reason } })
}

async function dispute(session: TabSession): Promise<RefundOutcome> {
  try {
    const { status, refundRequested } = await closeSession(session, { settle: false })
    if (status === 'refunded') return { refund: 'returned', detail: 'The whole deposit came back.' }
    return refundRequested || status === 'disputed'
      ? { refund: 'requested', detail: 'The tab is closed, and a refund has been asked for.' }
      : { refund: 'impossible', detail: `The tab is ${status}, and no refund was asked for.` }
  } catch (error) {
    return {
      refund: 'failed',
      detail: `Closing the tab asks for it back. Doing so failed: ${describeError(error)}`,
    }
  }
}
