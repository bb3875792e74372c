import { type Authorization, computePaymentInfoHash } from '@recourse/core'
import { PaymentRejection, parseOffer, readCredential } from '@recourse/core/internal/x402'
import type { PaymentRequirements } from '@x402/core/types'
import { type Hash, zeroAddress } from 'viem'
import { findOffer } from '../paywall/offers.js'
import type { Caller, Visit } from '../paywall/visit.js'

/** A payment that a request carries, and that pays one of the route's offers. Nothing is known of it on chain yet. */
export type Presented = Authorization & { paymentHash: Hash; requirements: PaymentRequirements }

export function matchOffer({ server, settings, menu, payload }: Visit): Presented {
  const { deployment } = settings
  const offered = findOffer(server, menu, payload)
  const { captureDeadline, refundDeadline } = payload.accepted.extra
  if (
    ![captureDeadline, refundDeadline].every(
      (time) => Number.isInteger(time) && Number(time) > 0 && Number(time) < 2 ** 48,
    )
  ) {
    throw new PaymentRejection(
      'deadline_ordering',
      'The accepted offer must repeat the deadlines of the challenge.',
    )
  }

  const requirements = { ...offered, extra: { ...offered.extra, captureDeadline, refundDeadline } }
  const authorization = readCredential(parseOffer(requirements), payload.payload, deployment)
  const paymentHash = computePaymentInfoHash(authorization.paymentInfo, deployment)
  return { ...authorization, paymentHash, requirements }
}

/** The hash of a payment whose secret the request holds, even if the route's offers have changed since. */
export function identify({
  settings: { deployment },
  incoming: { payload },
}: Caller): Hash | undefined {
  if (!payload) return undefined
  try {
    const offer = parseOffer(payload.accepted)
    // Without an authorizer the salt is taken as given, and anyone can copy it from the chain.
    if (offer.extra.receiverAuthorizer === zeroAddress) return undefined
    const { paymentInfo } = readCredential(offer, payload.payload, deployment)
    return computePaymentInfoHash(paymentInfo, deployment)
  } catch {
    return undefined
  }
}
