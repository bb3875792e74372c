export type { PaywallConfig } from './paywall/config.js'
export { createPaywall, type PaidHandler, type Paywall } from './paywall/paywall.js'
export type { Route } from './paywall/route.js'
export type { Sale } from './paywall/sale.js'
