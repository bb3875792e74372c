import { randomBytes } from 'node:crypto'
import { describeError } from '@recourse/core/internal/format'
import { PaymentRejection } from '@recourse/core/internal/x402'
import { HttpError } from '@recourse/runtime/internal/http'
import type { Challenge } from 'mppx'
import type { Settings } from './config.js'
import type { Visit } from './visit.js'

export type Mppx = typeof import('mppx') & { evm: typeof import('mppx/evm') }

/** What a challenge is made for. */
export type Occasion = Pick<Visit, 'settings' | 'incoming' | 'price' | 'now'>

/** All that differs between two challenges for one price and path. */
type Particulars = Pick<Challenge.Challenge, 'realm' | 'expires' | 'header' | 'opaque'>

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
export async function issueChallenge(occasion: Occasion): Promise<string> {
  const { settings, incoming, now } = occasion
  const mppx = await loadMppx(settings)
  const own = incoming.request.headers.get('Authorization')

  const challenge = challengeFor(mppx, occasion, {
    realm: incoming.url.hostname.slice(0, MAX_REALM_LENGTH),
    expires: new Date((now + settings.maxTimeoutSeconds) * 1000).toISOString(),
    // A client would put its credential over the caller's own.
    header: own === null || own === incoming.mpp ? undefined : 'Payment-Authorization',
    // The transfer's nonce is a hash of the id, so no two ids may be alike. The chain never shows this salt.
    opaque: mppx.PaymentRequest.serialize({ salt: randomBytes(16).toString('hex') }),
  })
  return mppx.Challenge.serialize(challenge)
}

/** Throws unless the route would make this very challenge. Returns when it expires, which it may have. */
export function checkChallenge(mppx: Mppx, occasion: Occasion, given: Challenge.Challenge): number {
  const { settings, now } = occasion
  const expiry = Date.parse(given.expires ?? '') / 1000
  const isOurs =
    expiry <= now + settings.maxTimeoutSeconds + SKEW_SECONDS &&
    given.id === challengeFor(mppx, occasion, given).id &&
    mppx.Challenge.verify(given, { secretKey: scopeOf(occasion) })
  if (isOurs) return expiry

  throw PaymentRejection.relayed(
    'invalid_challenge',
    "The challenge was changed, or is not for this route's price, receiver and token.",
  )
}

function challengeFor(
  mppx: Mppx,
  occasion: Occasion,
  { realm, expires, header, opaque }: Particulars,
): Challenge.Challenge {
  const { settings, price } = occasion
  const { deployment, token } = settings
  return mppx.Challenge.from({
    secretKey: scopeOf(occasion),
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
function scopeOf({ settings, incoming }: Occasion): string {
  return `${settings.terms.operatorAddress} ${incoming.url.pathname}`
}
