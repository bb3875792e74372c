import { LRUCache } from 'lru-cache'
import type { Order } from '../order.js'

/** What each route last asked, so that its next request can carry a voucher at once. */
export class PriceList<Price extends object> {
  readonly #prices = new LRUCache<string, Price>({ max: 1000 })

  get(order: Order): Price | undefined {
    return this.#prices.get(routeOf(order))
  }

  set(order: Order, price: Price | undefined): void {
    this.#prices.set(routeOf(order), price)
  }
}

const routeOf = ({ method, url }: Order): string => `${method} ${url.origin}${url.pathname}`
