import type { PaymentRequirements } from '@x402/core/types'
import { readOffers, reasonOf } from './challenge.js'
import { PaymentRejectedError, PaymentUnconfirmedError } from './errors.js'
import { giveUp } from './give-up.js'
import { chooseOffer } from './offers.js'
import { type Order, send, toOrder } from './order.js'
import { createPayer, type Payer, type PayerConfig } from './payer.js'
import { signOffer } from './payment.js'
import { type Delivery, lostResponse, present, wasLost } from './present.js'
import type { EscrowResponse, PayingFetch } from './response.js'
import type { ClosedTab, CloseOptions } from './tab/close.js'
import type { TabOptions } from './tab/options.js'
import { TabWallet } from './tab/wallet.js'

export type EscrowFetchConfig = PayerConfig & {
  /** Opens a tab wherever one is offered, and another when that one is spent or over. Default: it opens none. */
  tabs?: TabOptions | undefined
}

export type EscrowFetch = PayingFetch & {
  /** Closes the tabs that are open now. Left alone, each is closed by its merchant once it is idle. */
  closeTabs(options?: CloseOptions): Promise<ClosedTab[]>
}

/**
 * A `fetch` that pays a 402 into escrow, once, after proving the operator genuine and checking its terms.
 *
 * @example
 * const escrowFetch = createEscrowFetch({ publicClient, walletClient, policy: { perRequest: '0.05' } })
 * const response = await escrowFetch('https://api.example.com/weather')
 * console.log(await response.json(), response.payment?.paymentHash)
 */
export function createEscrowFetch(config: EscrowFetchConfig): EscrowFetch {
  const payer = createPayer(config)
  const tabs = config.tabs && new TabWallet(payer, config.tabs)

  const fetch: PayingFetch = async (input, init) => {
    const order = await toOrder(input, init)
    const paid = await tabs?.payAgain(order)
    if (paid) return paid

    const challenge = await send(payer, order)
    if (challenge.status !== 402)
      return Object.assign(challenge, { payment: undefined, receipt: undefined })

    const offers = await readOffers(challenge)
    const outcome = tabs ? await tabs.pay(order, offers) : offers
    return Array.isArray(outcome) ? payOnce(payer, order, outcome) : outcome
  }
  return Object.assign(fetch, {
    closeTabs: async (options?: CloseOptions) => (await tabs?.close(options)) ?? [],
  })
}

async function payOnce(
  payer: Payer,
  order: Order,
  offers: PaymentRequirements[],
): Promise<EscrowResponse> {
  const choice = await chooseOffer(payer, offers)
  order.signal?.throwIfAborted()
  const { payment, header } = await signOffer(payer, choice)

  let delivery: Delivery
  try {
    delivery = await present(payer, order, payment, header)
    if (await wasLost(delivery.response)) throw lostResponse()
  } catch (cause) {
    if (!order.signal?.aborted) throw await giveUp(payer, payment, cause)
    throw new PaymentUnconfirmedError(payment, cause, 'Ask for a refund if it is held.', false)
  }

  const { response, receipt } = delivery
  if (response.status !== 402 || receipt) return Object.assign(response, { payment, receipt })
  await response.body?.cancel()
  throw new PaymentRejectedError(payment, reasonOf(response))
}
