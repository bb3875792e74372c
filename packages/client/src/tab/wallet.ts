import { TAB_SCHEME } from '@recourse/core/internal'
import type { PaymentRequirements } from '@x402/core/types'
import { NoAcceptableOfferError } from '../errors.js'
import { firstAcceptable } from '../offers.js'
import type { Order } from '../order.js'
import type { Payer } from '../payer.js'
import type { EscrowResponse } from '../response.js'
import { type ClosedTab, type CloseOptions, closeSession } from './close.js'
import { openSession, planTab } from './deposit.js'
import { TabEndedError } from './errors.js'
import { type Quote, sellerOf, toQuote } from './offer.js'
import { parseTabOptions, type TabOptions, type TabSettings } from './options.js'
import { PriceList } from './prices.js'
import type { Session } from './session.js'

/** A request may find its price changed, and its tab ended. */
const MAX_TRIES = 4

/** A paying fetch's tabs: one at a time for each merchant at each origin. */
export class TabWallet {
  readonly #settings: TabSettings
  readonly #sessions = new Map<string, Promise<Session>>()
  readonly #prices = new PriceList<{ offers: PaymentRequirements[]; key: string }>()
  readonly #quotes = new WeakMap<PaymentRequirements, Quote>()
  readonly #retiring = new Set<Promise<unknown>>()

  constructor(
    private readonly payer: Payer,
    options: TabOptions,
  ) {
    this.#settings = parseTabOptions(options)
  }

  /** The offers of a route that was paid on a tab which is still here. Any other may be free, and is asked first. */
  recall(order: Order): PaymentRequirements[] | undefined {
    const known = this.#prices.get(order)
    return known && this.#sessions.has(known.key) ? known.offers : undefined
  }

  /** Returns the latest offers if no tab can pay one of them. */
  async pay(
    order: Order,
    given: PaymentRequirements[],
  ): Promise<EscrowResponse | PaymentRequirements[]> {
    let offers = given
    let mayOpen = true

    for (let tries = 0; tries < MAX_TRIES; tries++) {
      const quote = await this.#choose(offers)
      if (!quote) break
      const key = `${order.url.origin} ${sellerOf(quote.offer)}`

      // One request opens at most one tab, or a server could have deposit after deposit locked by ending each.
      const existing = this.#sessions.get(key)
      if (!existing && !mayOpen) break
      mayOpen &&= existing !== undefined
      const opening = existing ?? this.#open(key, order, quote)
      const session = await opening.catch(unlessUnacceptable)
      if (!session) break

      try {
        const outcome = await session.pay(order, quote)
        if (!Array.isArray(outcome)) {
          this.#prices.set(order, outcome.receipt || outcome.charged ? { offers, key } : undefined)
          return outcome
        }
        offers = outcome
      } catch (error) {
        if (!(error instanceof TabEndedError)) throw error
        if (quote.offer.amount > session.account.budget) break
        if (this.#sessions.get(key) === opening) this.#retire(key, session)
      }
    }
    this.#prices.set(order, undefined)
    return offers
  }

  async close(options: CloseOptions | undefined): Promise<ClosedTab[]> {
    await Promise.all(this.#retiring)
    const closings = [...this.#sessions].map(async ([key, opening]) => {
      const session = await opening.catch(() => undefined)
      const closed = session ? [await closeSession(session, options)] : []
      if (this.#sessions.get(key) === opening) this.#sessions.delete(key)
      return closed
    })
    await Promise.allSettled(closings)
    return (await Promise.all(closings)).flat()
  }

  #choose(offers: PaymentRequirements[]): Promise<Quote | undefined> {
    return firstAcceptable(
      offers.filter((offer) => offer?.scheme === TAB_SCHEME),
      async (requirements) => {
        const quote = this.#quotes.get(requirements) ?? toQuote(this.payer, requirements)
        this.#quotes.set(requirements, quote)
        return quote
      },
    ).catch(unlessUnacceptable)
  }

  #open(key: string, order: Order, quote: Quote): Promise<Session> {
    const { payer } = this
    // Other requests wait for it too, so it is not this one's to abort.
    const opening = firstAcceptable([quote], () => planTab(payer, quote, this.#settings)).then(
      (plan) => openSession(payer, { ...order, signal: undefined }, plan),
    )
    this.#sessions.set(key, opening)
    opening.catch(() => this.#sessions.delete(key))
    return opening
  }

  /** Nobody has judged what it bought, so it keeps its escrow period. If this fails, its merchant closes it once it is idle. */
  #retire(key: string, session: Session): void {
    this.#sessions.delete(key)
    const closing = closeSession(session, { settle: false })
      .catch(() => {})
      .finally(() => this.#retiring.delete(closing))
    this.#retiring.add(closing)
  }
}

function unlessUnacceptable(error: unknown): undefined {
  if (!(error instanceof NoAcceptableOfferError)) throw error
}
