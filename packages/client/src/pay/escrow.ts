import { type Authorization, computePaymentInfoHash, InvalidInputError } from '@recourse/core'
import { randomSalt, signTransfer } from '@recourse/core/internal/payment'
import {
  encodeHeader,
  type Offer,
  parseOffer,
  paymentInfoOf,
  saltOf,
  writeCredential,
} from '@recourse/core/internal/x402'
import type { PaymentRequirements } from '@x402/core/types'
import { isAddressEqual } from 'viem'
import type { Payer } from '../payer.js'
import type { EscrowPayment } from '../payment.js'
import { checkHold, checkPurchase } from '../policy/rules.js'
import type { CredentialHeader } from '../replayable-request.js'
import {
  balanceOf,
  MAX_SIGNATURE_SECONDS,
  requireBalance,
  requireNetwork,
  requirePermit2,
  requireToken,
} from './funds.js'
import type { PreparedPayment } from './reserve-and-sign.js'

/** An `auth-capture` offer for one request. */
export async function prepareEscrowPayment(
  payer: Payer,
  url: string,
  accepted: PaymentRequirements,
): Promise<PreparedPayment<EscrowPayment, CredentialHeader>> {
  const offer = parseOffer(accepted)
  const saltNonce = randomSalt()
  const hold = await prepareHold(payer, offer, {
    scheme: 'auth-capture',
    url,
    salt: saltOf(offer, saltNonce),
  })

  return {
    payment: hold.payment,
    async sign() {
      const payload = writeCredential(offer, await hold.sign(), saltNonce, payer.deployment)
      return ['PAYMENT-SIGNATURE', encodeHeader({ x402Version: 2, accepted, payload })]
    },
  }
}

/** A hold in escrow, which pays for one request or is a tab's deposit. */
export async function prepareHold(
  payer: Payer,
  offer: Offer,
  { scheme, url, salt }: Pick<EscrowPayment, 'scheme' | 'url'> & { salt: bigint },
): Promise<PreparedPayment<EscrowPayment, Authorization>> {
  const { deployment, limits, walletClient } = payer
  const { amount, payTo: receiver, extra } = offer
  const { assetTransferMethod: method, relayUrl, arbiterUrl } = extra
  requireNetwork(payer, offer.network)
  if (!isAddressEqual(extra.authCaptureEscrow, deployment.escrow))
    throw new InvalidInputError(
      `It names the escrow ${extra.authCaptureEscrow}, not ${deployment.escrow}.`,
    )
  const token = requireToken(payer, offer.asset)

  const [terms, now, balance] = await Promise.all([
    payer.termsOf(extra.captureAuthorizer),
    payer.clock(),
    balanceOf(payer, token),
  ])
  if ((terms.kind === 'tab') !== (scheme === 'tab')) {
    const purpose = scheme === 'tab' ? 'tab' : 'request'
    throw new InvalidInputError(`A ${terms.kind} operator cannot hold the money for a ${purpose}.`)
  }

  const { chainId } = deployment
  const purchase = {
    scheme,
    refundable: true,
    chainId,
    amount,
    token,
    receiver,
    url,
    terms,
  } as const
  const preApprovalExpiry = now + Math.min(offer.maxTimeoutSeconds, MAX_SIGNATURE_SECONDS)
  checkPurchase(purchase, limits)
  checkHold({ offer, terms, now, preApprovalExpiry }, limits)
  requireBalance(balance, amount, token)
  if (method === 'permit2') await requirePermit2(payer, amount, token)

  const paymentInfo = paymentInfoOf(offer, { payer: payer.address, preApprovalExpiry, salt })
  const paymentHash = computePaymentInfoHash(paymentInfo, deployment)
  return {
    payment: { ...purchase, paymentHash, paymentInfo, relayUrl, arbiterUrl },
    sign: () =>
      signTransfer(walletClient, { paymentInfo, transferMethod: method, token, deployment }),
  }
}
