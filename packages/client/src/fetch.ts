import { readChallenge } from './challenge.js'
import { payOnce } from './pay/once.js'
import { createPayer, type Payer, type PayerConfig } from './payer.js'
import { toReplayableRequest } from './replayable-request.js'
import type { PayingFetch } from './response.js'
import { sendUnpaid } from './send.js'
import type { ClosedTab, CloseTabOptions } from './tab/close.js'
import type { TabOptions } from './tab/options.js'
import { TabPool } from './tab/pool.js'

export type EscrowFetchConfig = PayerConfig & {
  /** Opens a tab wherever one is offered, and another when that one is spent or over. Default: it opens none. */
  tabs?: TabOptions | undefined
}

export type EscrowFetch = PayingFetch & {
  /** Closes the tabs that are open now. Left alone, each is closed by its merchant once it is idle. */
  closeTabs(options?: CloseTabOptions): Promise<ClosedTab[]>
}

/**
 * A `fetch` that pays a 402 once, within its policy, and into escrow wherever that is offered.
 *
 * @example
 * const escrowFetch = createEscrowFetch({ publicClient, walletClient, policy: { perRequest: '0.05' } })
 * const response = await escrowFetch('https://api.example.com/weather')
 * console.log(await response.json(), response.payment?.refundable)
 */
export function createEscrowFetch(config: EscrowFetchConfig): EscrowFetch {
  return fetchFor(createPayer(config), config.tabs)
}

export function fetchFor(payer: Payer, tabOptions: TabOptions | undefined): EscrowFetch {
  const tabs = tabOptions && new TabPool(payer, tabOptions)

  const fetch: PayingFetch = async (input, init) => {
    const request = await toReplayableRequest(input, init)
    const paid = await tabs?.payAgain(request)
    if (paid) return paid

    const challenge = await sendUnpaid(payer, request, readChallenge)
    if (challenge instanceof Response)
      return Object.assign(challenge, { payment: undefined, receipt: undefined })

    const outcome = tabs ? await tabs.pay(request, challenge.offers) : challenge.offers
    return Array.isArray(outcome)
      ? payOnce(payer, request, { ...challenge, offers: outcome })
      : outcome
  }
  return Object.assign(fetch, {
    closeTabs: async (options?: CloseTabOptions) => (await tabs?.close(options)) ?? [],
  })
}
