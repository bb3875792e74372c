export { createPayerClient, type PayerClient, type PayerClientConfig } from './client.js'
export { NoAcceptableOfferError, PaymentRejectedError, PaymentUnconfirmedError } from './errors.js'
export {
  createEscrowFetch,
  type EscrowFetch,
  type EscrowFetchConfig,
  type EscrowResponse,
} from './fetch.js'
export type { EscrowPayment } from './payment.js'
export type { Policy } from './policy.js'
