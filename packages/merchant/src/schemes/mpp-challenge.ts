import { randomBytes } from 'node:crypto'
import { describeError } from '@recourse/core/internal/format'
import { PaymentRejection } from '@recourse/core/internal/x402'
import { HttpError } from '@recourse/runtime/internal/http'
import type { Challenge } from 'mppx'
import type { Price } from '../sale/price.js'
import type { Settings } from '../sale/settings.js'

export type Mppx = typeof import('mppx') & { evm: typeof import('mppx/evm') }

/** What a challenge is made for. */
export type ChallengeTerms = { settings: Settings; url: URL; price: Price; now: number }

/** All that differs between two challenges for one price and path. */
type ChallengeFields = Pick<Challenge.Challenge, 'realm' | 'expires' | 'header' | 'opaque'>

const NOTICE = 'A final payment, which is not refundable.'
const MAX_REALM_LENGTH = 253
/** Another instance's clock may be ahead. */
const SKEW_SECONDS = 60

let loading: Promise<Mppx> | undefined

export function loadMppx({ runtime }: Settings): Promise<Mppx> {
  loading ??= importMppx()
  return loading.catch((error: unknown) => {
    const message = 'A route with `mpp: true` needs the package mppx. Install it, and restart.'
    runtime.logger.error({ error: describeError(error) }, message)
    throw new HttpError(500, 'mppx_missing', message)
  })
}

async function importMppx(): Promise<Mppx> {
  // Bundlers take an import inside `try` to be optional.
  try {
    return { ...(await import('mppx')), evm: await import('mppx/evm') }
  } catch (cause) {
    throw new Error(describeError(cause), { cause })
  }
}

/** The value of a 402's `WWW-Authenticate` header. */
export async function issueChallenge(
  terms: ChallengeTerms,
  hasOwnAuthorization: boolean,
): Promise<string> {
  const { settings, url, now } = terms
  const mppx = await loadMppx(settings)

  const challenge = challengeFor(mppx, terms, {
    realm: url.hostname.slice(0, MAX_REALM_LENGTH),
    expires: new Date((now + settings.maxTimeoutSeconds) * 1000).toISOString(),
    // A client would put its credential over the caller's own.
    header: hasOwnAuthorization ? 'Payment-Authorization' : undefined,
    // The transfer's nonce is a hash of the id, so no two ids may be alike. The chain never shows this salt.
    opaque: mppx.PaymentRequest.serialize({ salt: randomBytes(16).toString('hex') }),
  })
  return mppx.Challenge.serialize(challenge)
}

/** Throws unless the route would make this very challenge. Returns when it expires, which it may have. */
export function checkChallenge(
  mppx: Mppx,
  terms: ChallengeTerms,
  given: Challenge.Challenge,
): number {
  const { settings, now } = terms
  const expiry = Date.parse(given.expires ?? '') / 1000
  const isOurs =
    expiry <= now + settings.maxTimeoutSeconds + SKEW_SECONDS &&
    given.id === challengeFor(mppx, terms, given).id &&
    mppx.Challenge.verify(given, { secretKey: scopeOf(terms) })
  if (isOurs) return expiry

  throw PaymentRejection.relayed(
    'invalid_challenge',
    "The challenge was changed, or is not for this route's price, receiver and token.",
  )
}

function challengeFor(
  mppx: Mppx,
  terms: ChallengeTerms,
  { realm, expires, header, opaque }: ChallengeFields,
): Challenge.Challenge {
  const { settings, price } = terms
  const { deployment, token } = settings
  return mppx.Challenge.from({
    secretKey: scopeOf(terms),
    method: 'evm',
    intent: 'charge',
    description: NOTICE,
    realm,
    expires,
    header,
    opaque,
    request: {
      amount: `${price.amount}`,
      currency: token.address,
      recipient: price.receiver,
      methodDetails: {
        chainId: deployment.chainId,
        credentialTypes: ['authorization'],
        decimals: token.decimals,
      },
    },
  })
}

/**
 * The key of a challenge's id. It is no secret, so instances have none to share: every term is checked against
 * the route, and whoever forges a challenge that passes has only what they could have asked for.
 */
function scopeOf({ settings, url }: ChallengeTerms): string {
  return `${settings.terms.operatorAddress} ${url.pathname}`
}
