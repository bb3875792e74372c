export { createPayerClient, type PayerClient, type PayerClientConfig } from './client.js'
export { NoAcceptableOfferError, PaymentRejectedError, PaymentUnconfirmedError } from './errors.js'
export {
  createEscrowFetch,
  type EscrowFetch,
  type EscrowFetchConfig,
} from './fetch.js'
export type { EscrowPayment } from './payment.js'
export type { Policy } from './policy.js'
export type { EscrowResponse, PayingFetch } from './response.js'
export type { Spending } from './tab/account.js'
export type { ClosedTab, CloseOptions } from './tab/close.js'
export { TabAccountingError, TabEndedError } from './tab/errors.js'
export { type OpenTabParameters, openTab, type Tab } from './tab/open.js'
export type { TabOptions } from './tab/options.js'
