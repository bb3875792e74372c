import {
  CLOSING_SEQUENCE,
  PaymentRejection,
  TabRejectionReason,
} from '@recourse/core/internal/x402'
import { HttpError } from '@recourse/runtime/internal/http'
import type { PaymentPayload } from '@x402/core/types'
import type { ParsedRoute } from '../paywall/route.js'
import type { Shop } from '../paywall/shop.js'
import type { Visit } from '../paywall/visit.js'
import { closeOnRequest } from './close.js'
import type { Counter } from './counter.js'
import { authenticate, readMessage } from './message.js'
import { tabOfferFor } from './offer.js'
import { openTab } from './open.js'
import { replayCharge } from './replay.js'
import { spend } from './spend.js'
import type { TabVisit } from './visit.js'

type Call = Pick<Visit, 'incoming' | 'handler'> & {
  route: ParsedRoute
  payload: PaymentPayload
  quote(): Promise<Visit['price']>
}

/** Opens a tab, spends from it or closes it, as the payload asks. Even a route that no longer offers tabs closes one. */
export async function sellOnTab(shop: Shop, counter: Counter, call: Call): Promise<Response> {
  const message = readMessage(call.payload)
  if ('deposit' in message) {
    if (call.route.tab && !(await counter.isReady()))
      throw new HttpError(503, 'not_ready', 'Tabs cannot be opened now.')
    return openTab(await visitOf(shop, counter, call), message.tab, message.deposit)
  }

  const { voucher, settlement } = message
  const tab = await authenticate(counter, message.tab, voucher)
  if (voucher.sequence === CLOSING_SEQUENCE)
    return closeOnRequest({ counter, readSnapshot: shop.readSnapshot }, tab, settlement)

  try {
    return await spend(await visitOf(shop, counter, call), tab, voucher)
  } catch (error) {
    // A payer takes a refusal to mean that nothing was charged, so a voucher that was taken before must not get one.
    const isRefusal =
      error instanceof PaymentRejection || (error instanceof HttpError && error.status !== 503)
    const stored = isRefusal && (await replayCharge(counter, tab, voucher.sequence, call.incoming))
    if (stored) return stored
    throw error
  }
}

async function visitOf(shop: Shop, counter: Counter, call: Call): Promise<TabVisit> {
  const { route, incoming, payload, handler } = call
  const { settings } = counter
  const price = await call.quote()
  if (!route.tab)
    throw PaymentRejection.relayed(TabRejectionReason.price, 'This route is not sold on tabs.')
  if (payload.accepted.amount !== `${price.amount}`)
    throw PaymentRejection.relayed(
      TabRejectionReason.price,
      `The price of this request is ${price.amount} units.`,
    )

  const exchange = {
    server: shop.server,
    payload,
    requirements: tabOfferFor(settings, route, price),
    extensions: route.extensions,
    transport: { request: incoming.x402 },
  }
  const { facilitator, readSnapshot } = shop
  return { counter, settings, facilitator, readSnapshot, incoming, price, handler, exchange }
}
