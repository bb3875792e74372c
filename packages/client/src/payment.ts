import {
  type Authorization,
  computePaymentInfoHash,
  type OperatorTerms,
  type PaymentInfo,
} from '@recourse/core'
import {
  paymentInfoOf,
  randomSalt,
  saltOf,
  signTransfer,
  writeCredential,
} from '@recourse/core/internal'
import { encodePaymentSignatureHeader } from '@x402/core/http'
import type { Hash } from 'viem'
import type { Payer } from './payer.js'
import type { Choice, Proposal } from './policy.js'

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
  payer: Payer,
  choice: Choice,
): Promise<{ payment: EscrowPayment; header: string }> {
  const { offer, requirements: accepted } = choice
  const saltNonce = randomSalt()
  const { payment, authorization } = await signProposal(payer, choice, saltOf(offer, saltNonce))
  const payload = writeCredential(offer, authorization, saltNonce, payer.deployment)
  return { payment, header: encodePaymentSignatureHeader({ x402Version: 2, accepted, payload }) }
}

export async function signProposal(
  { walletClient, address: payer, deployment }: Payer,
  { offer, terms, token, preApprovalExpiry }: Proposal,
  salt: bigint,
): Promise<{ payment: EscrowPayment; authorization: Authorization }> {
  const paymentInfo = paymentInfoOf(offer, { payer, preApprovalExpiry, salt })
  const { assetTransferMethod: method, relayUrl, arbiterUrl } = offer.extra
  const authorization = await signTransfer(walletClient, { paymentInfo, method, token, deployment })
  const paymentHash = computePaymentInfoHash(paymentInfo, deployment)
  return { payment: { paymentHash, paymentInfo, terms, relayUrl, arbiterUrl }, authorization }
}
