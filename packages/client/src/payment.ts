import {
  computePaymentInfoHash,
  type Deployment,
  type OperatorTerms,
  type PaymentInfo,
} from '@recourse/core'
import {
  accountOf,
  paymentInfoOf,
  randomSalt,
  saltOf,
  signTransfer,
  writeCredential,
} from '@recourse/core/internal'
import { encodePaymentSignatureHeader } from '@x402/core/http'
import type { Client, Hash } from 'viem'
import type { Choice } from './policy.js'

export type EscrowPayment = {
  paymentHash: Hash
  paymentInfo: PaymentInfo
  terms: OperatorTerms
  /** Where the merchant says that signed actions are submitted for free. Pass it to `relayAt`. */
  relayUrl: string | undefined
  /** Where the merchant says that the arbiter's service is. Pass it to `createArbiterApi`. */
  arbiterUrl: string | undefined
}

/** Signs the chosen offer, and returns the payment with the header that presents it. */
export async function signOffer(
  walletClient: Client,
  { offer, terms, token, preApprovalExpiry, requirements }: Choice,
  deployment: Deployment,
): Promise<{ payment: EscrowPayment; header: string }> {
  const saltNonce = randomSalt()
  const payer = accountOf(walletClient).address
  const paymentInfo = paymentInfoOf(offer, {
    payer,
    preApprovalExpiry,
    salt: saltOf(offer, saltNonce),
  })
  const method = offer.extra.assetTransferMethod
  const authorization = await signTransfer(walletClient, { paymentInfo, method, token, deployment })

  const payload = writeCredential(offer, authorization, saltNonce, deployment)
  const paymentHash = computePaymentInfoHash(paymentInfo, deployment)
  return {
    payment: {
      paymentHash,
      paymentInfo,
      terms,
      relayUrl: offer.extra.relayUrl,
      arbiterUrl: offer.extra.arbiterUrl,
    },
    header: encodePaymentSignatureHeader({ x402Version: 2, accepted: requirements, payload }),
  }
}
