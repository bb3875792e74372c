import { TAB_SCHEME } from '@recourse/core/internal/x402'
import type { PaymentRequirements } from '@x402/core/types'
import { NoAcceptableOfferError } from '../errors.js'
import { firstAcceptable, noteRefusal } from '../pay/reserve-and-sign.js'
import type { Payer } from '../payer.js'
import type { ReplayableRequest } from '../replayable-request.js'
import type { EscrowResponse } from '../response.js'
import { type ClosedTab, type CloseTabOptions, closeSession } from './close.js'
import { openSession, signDeposit } from './deposit.js'
import { TabEndedError } from './errors.js'
import { merchantIdOf, type Quote, toQuote } from './offer.js'
import { parseTabOptions, type TabOptions, type TabSettings } from './options.js'
import { payOnTab } from './pay.js'
import { PriceList } from './prices.js'
import type { TabSession } from './session.js'

/** A request may find its price changed, and its tab ended. */
const MAX_TRIES = 4

/** A paying fetch's tabs: one at a time for each merchant at each origin. */
export class TabPool {
  readonly #settings: TabSettings
  readonly #sessions = new Map<string, Promise<TabSession>>()
  readonly #prices = new PriceList<{ quote: Quote; key: string }>()
  readonly #backgroundCloses = new Set<Promise<unknown>>()

  constructor(
    private readonly payer: Payer,
    options: TabOptions,
  ) {
    this.#settings = parseTabOptions(options)
  }

  /**
   * Pays a route as it was paid last time, if that tab can. Otherwise the server must be asked: the route may be
   * free, and its old offers are too stale to sign a deposit or a payment for.
   */
  async payAgain(request: ReplayableRequest): Promise<EscrowResponse | undefined> {
    const known = this.#prices.get(request)
    const opening = known && this.#sessions.get(known.key)
    if (!known || !opening || !(await opening.catch(unlessUnacceptable))) return undefined

    const outcome = await this.#spend(known.key, opening, request, known.quote)
    return Array.isArray(outcome) ? undefined : outcome
  }

  /** Returns the latest offers if no tab can pay one of them. */
  async pay(
    request: ReplayableRequest,
    given: PaymentRequirements[],
  ): Promise<EscrowResponse | PaymentRequirements[]> {
    let offers = given
    let mayOpen = true

    for (let tries = 0; tries < MAX_TRIES; tries++) {
      const quote = await this.#choose(offers)
      if (!quote) break
      const key = `${request.url.origin} ${merchantIdOf(quote.offer)}`

      // One request opens at most one tab, or a server could have deposit after deposit locked by ending each.
      const existing = this.#sessions.get(key)
      if (!existing && !mayOpen) break
      mayOpen &&= existing !== undefined
      const opening = existing ?? this.#open(key, request, quote)
      const session = await opening.catch((error: unknown) =>
        this.#wasDeclined(error)
          ? noteRefusal(this.payer, request.resource, error)
          : unlessUnacceptable(error),
      )
      if (!session || quote.offer.amount > session.account.budget) break

      const outcome = await this.#spend(key, opening, request, quote)
      if (Array.isArray(outcome)) offers = outcome
      else if (outcome) return outcome
    }
    this.#prices.set(request, undefined)
    return offers
  }

  async close(options: CloseTabOptions | undefined): Promise<ClosedTab[]> {
    await Promise.all(this.#backgroundCloses)
    const closings = [...this.#sessions].map(async ([key, opening]) => {
      const session = await opening.catch(() => undefined)
      const closed = session ? [await closeSession(session, options)] : []
      if (this.#sessions.get(key) === opening) this.#sessions.delete(key)
      return closed
    })
    await Promise.allSettled(closings)
    return (await Promise.all(closings)).flat()
  }

  /** Whether a hook said no, which holds for the server's other offers. With nobody to approve a deposit, those are tried. */
  #wasDeclined(error: unknown): boolean {
    const rules = error instanceof NoAcceptableOfferError ? error.rules : []
    return (
      rules.includes('vetMerchant') ||
      (rules.includes('approveAbove') && this.payer.approve !== undefined)
    )
  }

  #choose(offers: PaymentRequirements[]): Promise<Quote | undefined> {
    return firstAcceptable(
      offers.filter((offer) => offer?.scheme === TAB_SCHEME),
      async (requirements) => toQuote(this.payer, requirements),
    ).catch(unlessUnacceptable)
  }

  /** Returns the server's offers if the price has changed, and nothing if the tab has ended. */
  async #spend(
    key: string,
    opening: Promise<TabSession>,
    request: ReplayableRequest,
    quote: Quote,
  ): Promise<EscrowResponse | PaymentRequirements[] | undefined> {
    const session = await opening
    try {
      const outcome = await payOnTab(session, request, quote)
      const isPaid = !Array.isArray(outcome) && (outcome.receipt || outcome.charged)
      this.#prices.set(request, isPaid ? { quote, key } : undefined)
      return outcome
    } catch (error) {
      if (!(error instanceof TabEndedError)) throw error
      if (this.#sessions.get(key) === opening) this.#closeInBackground(key, session)
      return undefined
    }
  }

  #open(key: string, request: ReplayableRequest, quote: Quote): Promise<TabSession> {
    const { payer } = this
    // Other requests wait for it too, so it is not this one's to abort.
    const shared = { ...request, signal: undefined }
    const opening = firstAcceptable([quote], () =>
      signDeposit(payer, shared, quote, this.#settings),
    ).then((deposit) => openSession(payer, shared, deposit))
    this.#sessions.set(key, opening)
    opening.catch(() => this.#sessions.delete(key))
    return opening
  }

  /**
   * Closes without settling, which keeps the escrow period, since the caller has not accepted what the tab bought. If
   * this fails, the merchant closes the tab once it is idle.
   */
  #closeInBackground(key: string, session: TabSession): void {
    this.#sessions.delete(key)
    const closing = closeSession(session, { settle: false })
      .catch(() => {})
      .finally(() => this.#backgroundCloses.delete(closing))
    this.#backgroundCloses.add(closing)
  }
}

function unlessUnacceptable(error: unknown): undefined {
  if (!(error instanceof NoAcceptableOfferError)) throw error
}
