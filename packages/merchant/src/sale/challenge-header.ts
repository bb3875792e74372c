// Keeps a challenge's headers within what proxies take. One that is over gives the payer a 502, and tells the merchant nothing.
import { InvalidInputError } from '@recourse/core'
import { encodePaymentRequiredHeader } from '@x402/core/http'
import type { PaymentRequired } from '@x402/core/types'
import { maxUint96 } from 'viem'
import { MAX_URL_LENGTH } from './resource-server.js'
import type { RouteOptions } from './route.js'
import type { Offer } from './scheme.js'
import type { Settings } from './settings.js'

/** The limit of most proxies, and for the other headers and what a reason or an extension adds to this one. */
const LIMIT = { bytes: 8192, margin: 1500 }
/** nginx's default, and for the status line and the headers that a server and its CORS middleware add. */
const NGINX = { bytes: 4096, margin: 450 }
const SHORT_URL_LENGTH = 128

/** The value of `PAYMENT-REQUIRED`. If leaving out what no payer needs makes it fit nginx, that is left out. The body has it all. */
export function encodeChallenge(required: PaymentRequired, otherBytes: number): string {
  const fits = (header: string) => header.length + otherBytes + NGINX.margin <= NGINX.bytes
  const whole = encodePaymentRequiredHeader(required)
  if (fits(whole)) return whole

  const { bazaar: _, ...extensions } = required.extensions ?? {}
  const unlisted = {
    ...required,
    extensions: Object.keys(extensions).length > 0 ? extensions : undefined,
  }
  const url = required.resource.url.replace(/\?.*/s, '').slice(0, SHORT_URL_LENGTH)
  const shorter = [unlisted, { ...unlisted, resource: { url } }]
  return shorter.map((form) => encodePaymentRequiredHeader(form)).find(fits) ?? whole
}

/** At set-up, fails for a route whose headers most proxies would refuse, and warns of one that needs a setting in nginx. */
export function checkHeaderSize(settings: Settings, route: RouteOptions, offers: Offer[]): void {
  const { description, mimeType, extensions } = route
  const otherBytes = offers.reduce((sum, { header }) => sum + (header?.maxBytes ?? 0), 0)
  const challengeAt = (amount: bigint): PaymentRequired => ({
    x402Version: 2,
    error: 'Payment required',
    resource: { url: 'x'.repeat(MAX_URL_LENGTH), description, mimeType },
    accepts: offers.flatMap(
      (offer) => offer.accepts?.({ amount, receiver: settings.key }, 2 ** 32) ?? [],
    ),
    extensions,
  })

  const { error: _, ...longest } = challengeAt(maxUint96)
  const bytes = encodePaymentRequiredHeader(longest).length + otherBytes + LIMIT.margin
  if (bytes > LIMIT.bytes) {
    throw new InvalidInputError(
      `This route's headers could reach ${bytes} bytes, and the limit is ${LIMIT.bytes}.`,
      { details: 'Shorten its description or its extensions, or make fewer offers.' },
    )
  }

  const usual = challengeAt(10n ** BigInt(settings.token.decimals + 2))
  if (encodeChallenge(usual, otherBytes).length + otherBytes + NGINX.margin <= NGINX.bytes) return
  settings.runtime.logger.warn(
    { pattern: route.pattern, description },
    "A route's headers may be over 4 KiB, to which nginx answers 502. Set `proxy_buffer_size 8k` there, or make fewer offers",
  )
}
