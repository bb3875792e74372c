import { LRUCache } from 'lru-cache'
import type { ReplayableRequest } from '../replayable-request.js'

/** What each route last asked, so that its next request can carry a voucher at once. */
export class PriceList<Price extends object> {
  readonly #prices = new LRUCache<string, Price>({ max: 1000 })

  get(request: ReplayableRequest): Price | undefined {
    return this.#prices.get(routeOf(request))
  }

  set(request: ReplayableRequest, price: Price | undefined): void {
    this.#prices.set(routeOf(request), price)
  }
}

const routeOf = ({ method, url }: ReplayableRequest): string =>
  `${method} ${url.origin}${url.pathname}`
