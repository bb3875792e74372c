import { TAB_SCHEME } from '@recourse/core/internal/x402'
import type { PaymentRequirements } from '@x402/core/types'
import type { Price } from '../../sale/price.js'
import type { RouteOptions } from '../../sale/route.js'
import { disputeUrlsOf, offerOf } from '../x402-messages.js'
import type { TabService } from './service.js'

export function tabOfferFor(
  { settings }: TabService,
  route: RouteOptions,
  price: Price,
): PaymentRequirements {
  const { deployment, terms, tabs } = settings
  return offerOf(settings, TAB_SCHEME, price, {
    assetTransferMethod: route.transferMethods[0],
    authCaptureEscrow: deployment.escrow,
    operator: terms.operatorAddress,
    maxDurationSeconds: tabs.maxDurationSeconds,
    closeWindowSeconds: tabs.closeWindowSeconds,
    captureWindowSeconds: settings.captureWindowSeconds,
    refundWindowSeconds: settings.refundWindowSeconds,
    ...disputeUrlsOf(settings),
  })
}
