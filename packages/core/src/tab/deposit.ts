import { zeroAddress } from 'viem'
import { type OperatorTerms, rulingDeadlineOf } from '../payment/terms.js'
import { type Offer, SCHEME } from '../x402/offer.js'
import type { TabOffer } from './wire.js'

/** An offer as it goes over the wire. */
export type DepositRequirements = Omit<Offer, 'amount' | 'network'> & {
  amount: string
  network: `${string}:${string}`
}

/** A tab's deposit is an `auth-capture` payment, so any facilitator can submit it. This is the offer that it pays. */
export function depositRequirements(
  { network, asset, payTo, maxTimeoutSeconds, extra }: TabOffer,
  terms: OperatorTerms,
  { amount, closeBy }: { amount: bigint; closeBy: number },
): DepositRequirements {
  const { name, version, assetTransferMethod, authCaptureEscrow, relayUrl, arbiterUrl } = extra
  const captureDeadline = rulingDeadlineOf(terms, closeBy) + extra.captureWindowSeconds
  return {
    scheme: SCHEME,
    network: `eip155:${network.slice('eip155:'.length)}`,
    asset,
    amount: `${amount}`,
    payTo,
    maxTimeoutSeconds,
    extra: {
      name,
      version,
      assetTransferMethod,
      authCaptureEscrow,
      relayUrl,
      arbiterUrl,
      paymentFlow: 'escrow',
      operatorType: 'custom',
      captureAuthorizer: terms.operatorAddress,
      captureDeadline,
      refundDeadline: captureDeadline + extra.refundWindowSeconds,
      feeRecipient: terms.operatorAddress,
      minFeeBps: terms.feeBps,
      maxFeeBps: terms.feeBps,
      // With an authorizer the salt would be a hash, and could not hold the tab's terms.
      receiverAuthorizer: zeroAddress,
    },
  }
}
