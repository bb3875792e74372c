import { InvalidInputError } from '@recourse/core'
import { TAB_SCHEME } from '@recourse/core/internal/x402'
import type { PaymentRequirements, SchemeNetworkClient } from '@x402/core/types'
import { readChallenge } from '../challenge.js'
import { NoAcceptableOfferError } from '../errors.js'
import { firstAcceptable, noteRefusal } from '../pay/reserve-and-sign.js'
import { createPayer, type PayerConfig } from '../payer.js'
import type { EscrowPayment } from '../payment.js'
import { toReplayableRequest } from '../replayable-request.js'
import type { PayingFetch } from '../response.js'
import { sendUnpaid } from '../send.js'
import type { Spending } from './account.js'
import { type ClosedTab, type CloseTabOptions, closeSession } from './close.js'
import { openSession, signDeposit } from './deposit.js'
import { merchantIdOf, type Quote, toQuote } from './offer.js'
import { parseTabOptions, type TabOptions } from './options.js'
import { payOnTab } from './pay.js'
import { PriceList } from './prices.js'
import { toScheme } from './scheme.js'
import type { TabSession } from './session.js'

export type OpenTabParameters = PayerConfig &
  TabOptions & {
    /** Any route of the merchant's that offers a tab. Opening and closing are sent there, and do not run its handler. */
    url: string | URL
    /** What that route needs to be reached, such as a method or headers. */
    init?: RequestInit | undefined
  }

export type Tab = {
  /** Pays from the tab, on the origin of `url`. A path is taken from there. */
  fetch: PayingFetch
  /** Always current. */
  spending: Readonly<Spending>
  /** Waits for the requests that are under way, and has the merchant close the tab. It can be called again. */
  close(options?: CloseTabOptions): Promise<ClosedTab>
  /** The deposit, for a dispute. */
  payment: EscrowPayment
  /** When it stops paying, in Unix seconds. */
  expiresAt: number
  /** For upstream's client: `new x402Client().register(network, tab.scheme)`. */
  scheme: SchemeNetworkClient
}

const MAX_PRICE_CHANGES = 3

/**
 * Locks `budget` in escrow with one signature. Each request is then paid in its own round trip, without the chain.
 *
 * @example
 * const tab = await openTab({ publicClient, walletClient, url: 'https://api.example.com/tick', budget: '1.00' })
 * const response = await tab.fetch('/tick')
 * await tab.close()
 */
export async function openTab(parameters: OpenTabParameters): Promise<Tab> {
  const payer = createPayer(parameters)
  const settings = parseTabOptions(parameters)
  const request = await toReplayableRequest(parameters.url, parameters.init)

  const challenge = await sendUnpaid(payer, request, readChallenge)
  if (challenge instanceof Response) {
    await challenge.body?.cancel()
    throw new NoAcceptableOfferError([`The server answered ${challenge.status}, not 402.`])
  }
  const deposit = await firstAcceptable(tabOffers(challenge.offers), async (requirements) =>
    signDeposit(payer, request, toQuote(payer, requirements), settings),
  ).catch((error: unknown) => noteRefusal(payer, request.resource, error))
  const session = await openSession(payer, request, deposit)

  return {
    fetch: fetchOn(session),
    spending: session.account.spending,
    close: (options) => closeSession(session, options),
    payment: session.payment,
    expiresAt: Math.floor(session.opened.expiresAt / 1000),
    scheme: toScheme(session),
  }
}

function tabOffers(offers: PaymentRequirements[]): PaymentRequirements[] {
  const found = offers.filter((offer) => offer?.scheme === TAB_SCHEME)
  if (found.length > 0) return found
  throw new NoAcceptableOfferError(['The route offers no tab.'])
}

function fetchOn(session: TabSession): PayingFetch {
  const { payer, opened } = session
  const tabUrl = session.request.url
  const prices = new PriceList<Quote>()
  // A route that is new is offered the least that any has asked, so that a wrong guess signs for less than its price.
  let lowest = opened.quote

  function requote(requirements: PaymentRequirements): Quote {
    const quote = toQuote(payer, requirements)
    if (merchantIdOf(quote.offer) === merchantIdOf(opened.quote.offer)) return quote
    throw new InvalidInputError('It is for another receiver, token or operator than this tab.')
  }

  return async (input, init) => {
    const request = await toReplayableRequest(
      typeof input === 'string' ? new URL(input, tabUrl) : input,
      init,
    )
    if (request.url.origin !== tabUrl.origin)
      throw new InvalidInputError(`This tab pays ${tabUrl.origin}, and not ${request.url.origin}.`)

    let quote = prices.get(request) ?? lowest
    for (let changes = 0; changes <= MAX_PRICE_CHANGES; changes++) {
      const outcome = await payOnTab(session, request, quote)
      if (!Array.isArray(outcome)) return outcome

      quote = await firstAcceptable(tabOffers(outcome), async (offer) => requote(offer))
      prices.set(request, quote)
      if (quote.offer.amount < lowest.offer.amount) lowest = quote
    }
    throw new NoAcceptableOfferError(['The price changed each time that it was paid.'])
  }
}
