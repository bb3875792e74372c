export * from './actions/index.js'
export {
  type ArbiterApi,
  type ArbiterApiConfig,
  ArbiterApiError,
  createArbiterApi,
  type EvidenceFile,
} from './arbitration/api.js'
export {
  type ArbiterInfo,
  type ArbiterSession,
  type Case,
  type CaseEntry,
  type CaseFile,
  type DailyTotals,
  MAX_EVIDENCE_BYTES,
  MAX_TEXT_LENGTH,
  type MerchantResponse,
  type PaymentSummary,
  type Ruling,
  type RulingResult,
} from './arbitration/wire.js'
export { type ChainConfig, getChainConfig, type NetworkName, type Token } from './chain/config.js'
export { type Connection, type ConnectParameters, connect } from './chain/connect.js'
export {
  type AddressBook,
  type Deployment,
  parseAddressBook,
  serializeAddressBook,
  type WorkDeployment,
} from './chain/deployment.js'
export type { Unwatch, WatchParameters } from './chain/follow.js'
export type { Page, PageParameters } from './chain/paging.js'
export type { Call } from './chain/send.js'
export { InvalidInputError, NotFoundError, RecourseError } from './errors/base.js'
export { ContractError, isContractError } from './errors/contract.js'
export type { Revert } from './errors/revert.js'
export {
  NoGasError,
  PayoutBlockedError,
  RelayError,
  TransactionPendingError,
} from './errors/transaction.js'
export * from './generated/abis.js'
export { formatAmount, parseAmount } from './money.js'
export { type RefundRequest, RequestStatus } from './payment/dispute.js'
export { computePaymentInfoHash } from './payment/hash.js'
export { type PaymentInfo, parsePaymentInfo, serializePaymentInfo } from './payment/info.js'
export type { FundedPayment } from './payment/lookup.js'
export type { AllowedActions, PaymentAction, Role } from './payment/permissions.js'
export type { PaymentAmounts } from './payment/snapshot.js'
export type { PaymentState, PaymentStatus } from './payment/state.js'
export { type OperatorKind, type OperatorTerms, SilenceRule, type Terms } from './payment/terms.js'
export type { BatchResult } from './signing/batch.js'
export { type Relay, relayAt, relayThrough } from './signing/relay.js'
export type { TransferMethod } from './signing/transfer.js'
export { parseTabTerms, type TabTerms } from './tab/salt.js'
export type { Voucher } from './tab/voucher.js'
export {
  type DeliveryReceipt,
  InvalidReceiptError,
  parseReceipt,
  serializeReceipt,
  type VerifyReceiptParameters,
  verifyReceipt,
} from './x402/receipt.js'
