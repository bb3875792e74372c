import { InvalidInputError } from '@recourse/core'
import {
  CLOSING_SEQUENCE,
  PaymentRejection,
  TAB_SCHEME,
  TabRejectionReason,
} from '@recourse/core/internal/x402'
import { HttpError } from '@recourse/runtime/internal/http'
import type { PaymentPayload } from '@x402/core/types'
import type { PaidRequest } from '../../sale/request.js'
import type { Payment, Scheme } from '../../sale/scheme.js'
import { UpstreamHooks } from '../../sale/upstream.js'
import type { SchemeContext } from '../context.js'
import { requireTabOperator } from '../facilitator-operators.js'
import { closeOnRequest } from './close.js'
import { authenticate, readMessage } from './message.js'
import { tabOfferFor } from './offer.js'
import { checkDeposit, findDeposit } from './open.js'
import { openTabService, type TabService } from './service.js'
import { checkVoucher, findCharge } from './spend.js'

/** One deposit, and then a signed voucher for each request. Even a route that no longer offers tabs closes one. */
export function tabScheme(context: SchemeContext): Scheme {
  const tabs = context.tabMerchant && openTabService(context, context.tabMerchant)
  context.x402.addScheme(TAB_SCHEME, 'escrow')

  return {
    offer(route) {
      if (!route.tab) return undefined
      if (!tabs)
        throw new InvalidInputError('Only a paywall on a marketplace operator can offer a tab.')
      requireTabOperator(context)
      void tabs.isReady()
      return { accepts: (price) => [tabOfferFor(tabs, route, price)], isReady: tabs.isReady }
    },
    recognizes: ({ payload }) => tabs !== undefined && payload?.accepted.scheme === TAB_SCHEME,
    read: async (request) => tabs && request.payload && paymentOf(tabs, request, request.payload),
  }
}

async function paymentOf(
  tabs: TabService,
  request: PaidRequest,
  payload: PaymentPayload,
): Promise<Payment> {
  const { route } = request
  const message = readMessage(payload)

  async function matchOffer(): Promise<UpstreamHooks> {
    const price = await request.price()
    if (!route.tab)
      throw PaymentRejection.relayed(TabRejectionReason.price, 'This route is not sold on tabs.')
    if (payload.accepted.amount !== `${price.amount}`)
      throw PaymentRejection.relayed(
        TabRejectionReason.price,
        `The price of this request is ${price.amount} units.`,
      )
    return new UpstreamHooks(tabs.x402, request, payload, tabOfferFor(tabs, route, price))
  }

  if ('deposit' in message) {
    if (route.tab && !(await tabs.isReady()))
      throw new HttpError(503, 'not_ready', 'Tabs cannot be opened now.')
    return {
      check: async () => checkDeposit(tabs, await matchOffer(), message.tab, message.deposit),
      find: () => findDeposit(tabs, message.tab),
    }
  }

  const { voucher, settlement } = message
  const tab = await authenticate(tabs, message.tab, voucher)
  if (voucher.sequence === CLOSING_SEQUENCE) {
    // A payer can always take their money back, so nobody is asked to admit them.
    return {
      check: async () => ({ payer: undefined, begin: () => closeOnRequest(tabs, tab, settlement) }),
    }
  }
  return {
    check: async () => checkVoucher(tabs, request, await matchOffer(), tab, voucher),
    find: () => findCharge(tabs, request, tab, voucher),
  }
}
