import { computePaymentInfoHash, type PaymentInfo } from '@recourse/core'
import {
  describeError,
  parseInput,
  parseOffer,
  paymentPayloadSchema,
  quote,
  Rejection,
  readCredential,
} from '@recourse/core/internal'
import { decodePaymentSignatureHeader } from '@x402/core/http'
import type { x402ResourceServer } from '@x402/core/server'
import type { PaymentPayload, PaymentRequirements } from '@x402/core/types'
import type { Hash } from 'viem'
import type { Settings } from './config.js'
import { Refusal } from './refusal.js'

/** A payment that a request carries, and that pays one of the route's offers. Nothing is known of it on chain yet. */
export type Presented = {
  paymentHash: Hash
  paymentInfo: PaymentInfo
  payload: PaymentPayload
  requirements: PaymentRequirements
}

const MAX_HEADER_LENGTH = 15_000

export function decodeHeader(header: string): PaymentPayload {
  if (header.length > MAX_HEADER_LENGTH) {
    throw new Refusal(
      431,
      'invalid_payload',
      `The PAYMENT-SIGNATURE header is over ${MAX_HEADER_LENGTH} characters.`,
    )
  }

  let json: unknown
  try {
    json = decodePaymentSignatureHeader(header)
  } catch {
    throw new Refusal(400, 'invalid_payload', 'The PAYMENT-SIGNATURE header is not JSON in base64.')
  }
  try {
    return parseInput(paymentPayloadSchema, json, 'PAYMENT-SIGNATURE header')
  } catch (error) {
    throw new Refusal(400, 'invalid_payload', describeError(error))
  }
}

export function matchOffer(
  server: x402ResourceServer,
  { deployment }: Settings,
  offers: PaymentRequirements[],
  payload: PaymentPayload,
): Presented {
  const offered = server.findMatchingRequirements(offers, payload)
  if (!offered) throw mismatch(offers, payload.accepted)

  const { captureDeadline, refundDeadline } = payload.accepted.extra
  if (
    ![captureDeadline, refundDeadline].every(
      (time) => Number.isInteger(time) && Number(time) > 0 && Number(time) < 2 ** 48,
    )
  ) {
    throw new Rejection(
      'deadline_ordering',
      'The accepted offer must repeat the deadlines of the challenge.',
    )
  }
  const requirements = { ...offered, extra: { ...offered.extra, captureDeadline, refundDeadline } }
  const { paymentInfo } = readCredential(parseOffer(requirements), payload.payload, deployment)
  return {
    paymentHash: computePaymentInfoHash(paymentInfo, deployment),
    paymentInfo,
    payload,
    requirements,
  }
}

function mismatch([offer]: PaymentRequirements[], accepted: PaymentRequirements): Rejection {
  const causes = {
    scheme: 'extra',
    network: 'network_mismatch',
    asset: 'token_mismatch',
    amount: 'amount_mismatch',
    payTo: 'extra',
  } as const
  for (const field of ['scheme', 'network', 'asset', 'amount', 'payTo'] as const) {
    if (offer && accepted[field] !== offer[field]) {
      return new Rejection(
        causes[field],
        `The payment's ${field} is ${quote(accepted[field])}, but the offer's is ${quote(offer[field])}.`,
      )
    }
  }
  return new Rejection('extra', "The payment's `accepted` is not one of this route's offers.")
}
