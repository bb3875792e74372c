import { describeError } from '@recourse/core/internal/format'
import { parseInput } from '@recourse/core/internal/input'
import { decodeHeader, encodeHeader, PaymentRejection } from '@recourse/core/internal/x402'
import * as z from 'zod'
import { checkHeaderLength, invalidPayload } from '../sale/request.js'
import type { Scheme } from '../sale/scheme.js'
import type { SchemeContext } from './context.js'
import { finalPayment } from './final-payment.js'
import { offerOf } from './x402-messages.js'

const HEADER = 'X-PAYMENT'

/** Version 1 names its networks, and its client refuses a name that it does not know. */
const NETWORK_NAMES: Record<number, string> = {
  137: 'polygon',
  8453: 'base',
  43113: 'avalanche-fuji',
  43114: 'avalanche',
  80002: 'polygon-amoy',
  84532: 'base-sepolia',
}

const paymentSchema = z.object({
  x402Version: z.literal(1),
  scheme: z.string(),
  network: z.string(),
  payload: z.record(z.string(), z.unknown()),
})

/** `exact` in version 1 of x402. It signs the same transfer, so hooks and the facilitator get it as version 2. */
export function exactV1Scheme(context: SchemeContext): Scheme {
  const { settings } = context
  const network = NETWORK_NAMES[settings.deployment.chainId]

  return {
    offer(route) {
      if (!route.exact || !network) return undefined
      return {
        // Version 1 reads its offers from the body, and throws at any of version 2, which reads the header.
        httpBody({ resource }, price) {
          const { amount, ...offer } = offerOf(settings, 'exact', price)
          const { url, description = '', mimeType = '' } = resource
          const accepts = [
            { ...offer, network, maxAmountRequired: amount, resource: url, description, mimeType },
          ]
          return { x402Version: 1, accepts }
        },
      }
    },

    recognizes: ({ route, headers }) => route.exact && network !== undefined && headers.has(HEADER),

    async read(request) {
      const payment = readPayment(request.headers.get(HEADER) ?? '')
      return finalPayment(context, request, {
        kind: 'exact',
        authorization: payment.payload.authorization,
        payloadFor: (accepted) => ({ x402Version: 2, accepted, payload: payment.payload }),
        check() {
          if (payment.scheme === 'exact' && payment.network === network) return
          throw new PaymentRejection(
            'network_mismatch',
            `The payment must be exact, on ${network}.`,
          )
        },
        proofOf: (settlement) => ({
          'X-PAYMENT-RESPONSE': encodeHeader({ ...settlement, network }),
        }),
      })
    },
  }
}

function readPayment(header: string): z.output<typeof paymentSchema> {
  checkHeaderLength(HEADER, header)
  try {
    return parseInput(paymentSchema, decodeHeader(header), 'payment')
  } catch (error) {
    throw invalidPayload(`The ${HEADER} header cannot be read. ${describeError(error)}`)
  }
}
