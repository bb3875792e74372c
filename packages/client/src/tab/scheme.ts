import { InvalidInputError } from '@recourse/core'
import { TAB_SCHEME, tabPayloadSchema, writeTabPayload } from '@recourse/core/internal/x402'
import type { SchemeNetworkClient } from '@x402/core/types'
import type { AccountEntry } from './account.js'
import { merchantIdOf, toQuote } from './offer.js'
import { readReport, type TabSession } from './session.js'

/** A tab as a scheme for upstream's client. Its hook is not told a response's status, so it takes the merchant's word on that. */
export function toScheme(session: TabSession): SchemeNetworkClient {
  const tab = session.payment.paymentHash
  const entries = new Map<bigint, AccountEntry>()

  return {
    scheme: TAB_SCHEME,

    async createPaymentPayload(x402Version, requirements) {
      const { offer } = toQuote(session.payer, requirements)
      if (merchantIdOf(offer) !== merchantIdOf(session.opened.quote.offer))
        throw new InvalidInputError(`The offer is not from the merchant of tab ${tab}.`)

      const entry = session.begin(offer.amount)
      const voucher = await session.signFor(entry)
      entries.set(entry.sequence, entry)
      return { x402Version, payload: writeTabPayload({ tab, voucher }) }
    },

    schemeHooks: {
      async onPaymentResponse({ paymentPayload, settleResponse, paymentRequired }) {
        const sequence = tabPayloadSchema.safeParse(paymentPayload.payload).data?.voucher?.sequence
        const entry = entries.get(sequence ?? 0n)
        const report = readReport(settleResponse)
        if (!entry || !(report || paymentRequired)) return

        entries.delete(entry.sequence)
        if (report) session.end(entry, report, report.amount === 0n)
        else session.refuse(entry, paymentRequired?.error ?? 'no reason given')
      },
    },
  }
}
