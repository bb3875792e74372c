import { networkOf, TAB_SCHEME } from '@recourse/core/internal/x402'
import type { PaymentRequirements } from '@x402/core/types'
import type { Settings } from '../paywall/config.js'
import type { ParsedRoute, Quote } from '../paywall/route.js'

/** `settings` are the counter's. */
export function tabOfferFor(
  settings: Settings,
  route: ParsedRoute,
  { amount, receiver }: Pick<Quote, 'amount' | 'receiver'>,
): PaymentRequirements {
  const { deployment, token, terms, tabs, relayUrl, arbiterUrl } = settings
  return {
    scheme: TAB_SCHEME,
    network: networkOf(deployment.chainId),
    amount: `${amount}`,
    asset: token.address,
    payTo: receiver,
    maxTimeoutSeconds: settings.maxTimeoutSeconds,
    extra: {
      name: token.name,
      version: token.version,
      assetTransferMethod: route.transferMethods[0],
      authCaptureEscrow: deployment.escrow,
      operator: terms.operatorAddress,
      maxDurationSeconds: tabs.maxDurationSeconds,
      closeWindowSeconds: tabs.closeWindowSeconds,
      captureWindowSeconds: settings.captureWindowSeconds,
      refundWindowSeconds: settings.refundWindowSeconds,
      ...(relayUrl && { relayUrl }),
      ...(arbiterUrl && { arbiterUrl }),
    },
  }
}
