import type { KnownPayment, PaymentSnapshot } from '@recourse/core/internal/payment'
import type { FacilitatorClient, x402ResourceServer } from '@x402/core/server'
import type { PaymentPayload, PaymentRequirements } from '@x402/core/types'
import type { Hash } from 'viem'
import type { Forward } from '../forward/queue.js'
import type { Settings } from './config.js'
import type { Exchange } from './hooks.js'
import type { Incoming } from './incoming.js'
import type { Menu } from './offers.js'
import type { Quote } from './route.js'
import type { Sale } from './sale.js'

/** One request that carries a payment, with all that a scheme needs to sell to it. */
export type Visit = {
  settings: Settings
  server: x402ResourceServer
  facilitator: FacilitatorClient
  /** The sales that this process is serving. While it lives, it keeps keepers from giving them up. */
  leases: Set<Hash>
  forwarding: Forward | undefined
  readSnapshot(payment: KnownPayment): Promise<PaymentSnapshot>
  incoming: Incoming
  payload: PaymentPayload
  price: Quote
  menu: Menu
  now: number
  handler(sale: Sale): Response | Promise<Response>
}

/** As much of a visit as is known before the request has a price. */
export type Caller = Pick<Visit, 'settings' | 'incoming'>

/** The facilitator lists what it is told in its catalogue, so it is told our resource and Bazaar entry, not the payer's. */
export function exchangeOf(
  { server, incoming, payload, menu }: Visit,
  requirements: PaymentRequirements,
): Exchange {
  const { resource, extensions } = menu
  return {
    server,
    requirements,
    extensions,
    transport: { request: incoming.x402 },
    payload: {
      ...payload,
      resource,
      extensions: { ...payload.extensions, bazaar: extensions.bazaar },
    },
  }
}
