import { type Authorization, computePaymentInfoHash, isContractError } from '@recourse/core'
import { describeError, formatTime } from '@recourse/core/internal/format'
import {
  networkOf,
  type Offer,
  PaymentRejection,
  parseOffer,
  readCredential,
} from '@recourse/core/internal/x402'
import type { PaymentPayload, PaymentRequirements } from '@x402/core/types'
import { type Hash, isAddressEqual } from 'viem'
import { type FacilitatorContext, isListed } from '../context.js'
import { vetSignature, withDeployment } from '../wallets.js'

export type AdmittedPayment = Authorization & {
  paymentHash: Hash
  /** Why the call that its signature carried is left out. */
  skipped: string | undefined
}

/** A signature must outlive the wait for a block. */
const EXPIRY_MARGIN_SECONDS = 6

/** Checks that the payload pays the offer, in a listed token, on a genuine operator, and leaves it no call but a wallet's deployment. */
export async function admit(
  context: FacilitatorContext,
  payload: PaymentPayload,
  requirements: PaymentRequirements,
): Promise<AdmittedPayment> {
  const { deployment } = context
  const authorization = readCredential(
    admitOffer(context, requirements),
    payload.payload,
    deployment,
  )

  await context.termsOf(authorization.paymentInfo.operator).catch((error: unknown) => {
    throw isContractError(error, 'NotGenuine')
      ? new PaymentRejection('operator_not_admitted', error.shortMessage)
      : error
  })
  const { paymentInfo, collectorData } = authorization
  const vetted = await vetSignature(context, paymentInfo.payer, collectorData)
  return {
    ...authorization,
    collectorData: withDeployment(vetted),
    skipped: vetted.skipped,
    paymentHash: computePaymentInfoHash(paymentInfo, deployment),
  }
}

export function expiryRejection(
  { paymentInfo: { preApprovalExpiry } }: AdmittedPayment,
  now: number,
): PaymentRejection | undefined {
  if (preApprovalExpiry > now + EXPIRY_MARGIN_SECONDS) return undefined
  return new PaymentRejection(
    'authorization_expired',
    `The signature expires at ${formatTime(preApprovalExpiry)}, and the chain's clock says ${formatTime(now)}.`,
  )
}

function admitOffer(context: FacilitatorContext, requirements: PaymentRequirements): Offer {
  const { chainId, escrow } = context.deployment
  let offer: Offer
  try {
    offer = parseOffer(requirements)
  } catch (error) {
    throw new PaymentRejection('extra', describeError(error))
  }

  if (offer.network !== networkOf(chainId))
    throw new PaymentRejection('network_mismatch', `This facilitator serves ${networkOf(chainId)}.`)
  if (!isAddressEqual(offer.extra.authCaptureEscrow, escrow))
    throw new PaymentRejection('extra', `This facilitator serves the escrow ${escrow}.`)
  if (!isListed(context, offer.asset))
    throw new PaymentRejection(
      'token_mismatch',
      `This facilitator does not list the token ${offer.asset}.`,
    )
  return offer
}
