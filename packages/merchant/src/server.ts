export type { CheckResult, Health } from '@recourse/runtime'
export type { PaidHandler } from './http/protect.js'
export { type Keeper, type KeeperConfig, startKeeper } from './keeper/keeper.js'
export type { KeeperOptions } from './keeper/options.js'
export type { WebhookEvent } from './keeper/webhooks.js'
export type { PaywallConfig } from './paywall/config.js'
export type { FreeTierOptions } from './paywall/free-tier.js'
export { createPaywall, type Paywall } from './paywall/paywall.js'
export type { RestoreOutcome } from './restore/decide.js'
export {
  type ReconcileConfig,
  type RestoredPayment,
  type RestoreReport,
  reconcileRestore,
} from './restore/reconcile.js'
export { type MarkServedResult, markServed } from './restore/served.js'
export type { PaywallReply } from './sale/challenge.js'
export type {
  Admission,
  Challenge,
  FinishedSale,
  PaymentAttempt,
  PaywallHooks,
} from './sale/hooks.js'
export type { Reply } from './sale/reply.js'
export type { IncomingRequest } from './sale/request.js'
export type { OfRequest, Route, RouteFor, Validity } from './sale/route.js'
export type { Sale } from './sale/sale.js'
export type { PaidRoute } from './sale/sell.js'
