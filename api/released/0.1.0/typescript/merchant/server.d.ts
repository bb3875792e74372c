export { type Keeper, type KeeperConfig, startKeeper } from './keeper/keeper.js';
export type { KeeperOptions } from './keeper/options.js';
export type { WebhookEvent } from './keeper/webhooks.js';
export type { PaywallConfig } from './paywall/config.js';
export type { FreeTierOptions } from './paywall/free-tier.js';
export { createPaywall, type PaidHandler, type Paywall } from './paywall/paywall.js';
export type { OfRequest, Route } from './paywall/route.js';
export type { Sale } from './paywall/sale.js';
