import type { Exchange } from '../paywall/hooks.js'
import type { Visit } from '../paywall/visit.js'
import type { Counter } from './counter.js'

/** One priced request with a tab's payload. Its settings are the counter's. It has no time: that would take an RPC call. */
export type TabVisit = Pick<
  Visit,
  'settings' | 'facilitator' | 'readSnapshot' | 'incoming' | 'price' | 'handler'
> & {
  counter: Counter
  /** Its requirements are the route's tab offer. */
  exchange: Exchange
}
