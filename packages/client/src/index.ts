export { createPayerClient, type PayerClient, type PayerClientConfig } from './client.js'
export {
  NoAcceptableOfferError,
  PaymentRejectedError,
  PaymentUnconfirmedError,
  PolicyError,
  type PolicyRule,
} from './errors.js'
export { createEscrowFetch, type EscrowFetch, type EscrowFetchConfig } from './fetch.js'
export type { Budget, HistoryEntry } from './ledger/history.js'
export { Ledger, type LedgerStore } from './ledger/ledger.js'
export type { SendParameters } from './pay/transfer.js'
export type { Logger } from './payer.js'
export type { EscrowPayment, FinalPayment, Payment, Purchase } from './payment.js'
export type { MerchantRecord } from './policy/record.js'
export type { Policy } from './policy/schema.js'
export type { Expectation } from './refund/expect.js'
export type { RefundOutcome } from './refund/outcome.js'
export type { Complaint, EscrowRequestInit, EscrowResponse } from './response.js'
export type { Spending } from './tab/account.js'
export type { ClosedTab, CloseTabOptions } from './tab/close.js'
export { TabAccountingError, TabEndedError } from './tab/errors.js'
export { type OpenTabParameters, openTab, type Tab } from './tab/open.js'
export type { TabOptions } from './tab/options.js'
export { createWallet, type Wallet, type WalletRefundParameters } from './wallet.js'
