import type { Scheme } from '../sale/scheme.js'
import type { SchemeContext } from './context.js'
import { finalPayment, requireExactSupport } from './final-payment.js'
import { findOffer, offerOf, settlementHeader } from './x402-messages.js'

/** x402's `exact`: a final transfer. */
export function exactScheme(context: SchemeContext): Scheme {
  const { settings, x402 } = context
  x402.addScheme('exact', 'authorization')

  return {
    offer(route) {
      if (!route.exact) return undefined
      requireExactSupport(context)
      return { accepts: (price) => [offerOf(settings, 'exact', price)] }
    },

    recognizes: ({ route, payload }) => route.exact && payload?.accepted.scheme === 'exact',

    async read(request) {
      const { payload } = request
      return (
        payload &&
        finalPayment(context, request, {
          kind: 'exact',
          payloadFor: () => payload,
          check: (price) => void findOffer(x402, [offerOf(settings, 'exact', price)], payload),
          authorization: payload.payload.authorization,
          proofOf: settlementHeader,
        })
      )
    },
  }
}
