import type { KnownPayment, PaymentSnapshot } from '@recourse/core/internal/payment'
import type { Cleanup } from '@recourse/runtime/internal/service'
import type { FacilitatorClient } from '@x402/core/server'
import type { Hash } from 'viem'
import type { Forward } from '../forward/queue.js'
import type { Merchant } from '../merchant.js'
import type { GasBudget } from '../sale/gas-budget.js'
import type { ResourceServer } from '../sale/resource-server.js'
import type { Settings } from '../sale/settings.js'

/** What a paywall gives each of its schemes. */
export type SchemeContext = {
  settings: Settings
  x402: ResourceServer
  facilitator: FacilitatorClient
  /** The sales that this process is serving. While it lives, it keeps keepers from giving them up. */
  leases: Set<Hash>
  readSnapshot(payment: KnownPayment): Promise<PaymentSnapshot>
  gasBudget: GasBudget
  /** Only on a delivery operator. */
  forward: Forward | undefined
  /** Only on a marketplace operator: the same merchant on its tab operator. */
  tabMerchant: Merchant | undefined
  cleanup: Cleanup
}
