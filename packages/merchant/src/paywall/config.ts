import type { FacilitatorClient } from '@x402/core/server'
import type { Address } from 'viem'
import type { Forwarder } from '../forward/forwarder.js'
import type { KeeperOptions } from '../keeper/options.js'
import type { MerchantConfig } from '../merchant.js'
import type { PaywallOptions } from '../sale/settings.js'

export type PaywallConfig = MerchantConfig &
  PaywallOptions & {
    /** A facilitator's URL or client. Default: one inside this process. */
    facilitator?: string | FacilitatorClient | undefined
    /** Sent to the facilitator's URL as a bearer token. */
    facilitatorApiKey?: string | undefined
    /** How long a `facilitator` has for each answer. Default: 30. */
    facilitatorTimeoutSeconds?: number | undefined
    /** The only factories that the paywall's own facilitator calls, to deploy a payer's smart wallet. Default: Coinbase's and Alchemy's. */
    walletFactories?: readonly Address[] | undefined
    /** `forwardToArbiter(…)`, to forward with options or to another URL than `arbiterUrl`. */
    forward?: Forwarder | undefined
    /** Pass `false` if a keeper runs elsewhere on the same database. */
    keeper?: KeeperOptions | false | undefined
  }
