// For the other @recourse packages, which are released together with this one. It is not public API.

export { computeOperatorAddress, deployOperator } from './actions/operator/deployOperator.js'
export { encodeAuthorize } from './actions/payment/authorize.js'
export { encodeRelease } from './actions/payment/release.js'
export { signTransfer } from './actions/payment/signPayment.js'
export { keptByMerchant } from './actions/refund/batchApprove.js'
export { encodeSettleTab } from './actions/tab/settleTab.js'
export {
  contextSchema,
  type Submission,
  submissionSchema,
  submissionTypedData,
} from './arbitration/submission.js'
export * as wire from './arbitration/wire.js'
export { max, min } from './bigint.js'
export { readBody, readJson } from './body.js'
export { accountOf, deploymentOf } from './chain/context.js'
export { canonicalEscrow, EAS_PREDEPLOY, MULTICALL3, PERMIT2 } from './chain/deployment.js'
export { type MinedLog, scanLogs } from './chain/logs.js'
export { estimateCall, type RecordingClient, sendCall } from './chain/send.js'
export { simulateCall } from './chain/simulate.js'
export { type ChainClock, createChainClock, getChainTime, sleep } from './chain/time.js'
export { checkToken, readToken } from './chain/token.js'
export { type ContractName, CREATE2_PROXY, hasCode, initCodeOf } from './deployment/create2.js'
export { deployEscrow } from './deployment/deployProtocol.js'
export { parseDuration } from './duration.js'
export { describeError, toError } from './errors/base.js'
export { findRevertData } from './errors/contract.js'
export { formatDuration, formatHex, formatTime, quote } from './format.js'
export { findPayment } from './payment/lookup.js'
export { type KnownPayment, readSnapshots } from './payment/read-many.js'
export {
  inEscrow,
  isOpenTab,
  type PaymentSnapshot,
  periodEndOf,
  periodStartOf,
} from './payment/snapshot.js'
export { describePayment, merchantShareOf } from './payment/state.js'
export {
  DEFAULT_CAPTURE_WINDOW_SECONDS,
  DEFAULT_REFUND_WINDOW_SECONDS,
  MIN_CAPTURE_WINDOW_SECONDS,
  rulingDeadlineOf,
} from './payment/terms.js'
export { createTermsCache, type TermsOf } from './payment/terms-cache.js'
export { createRoleClient, type RoleClient, type RoleGrants } from './roles/client.js'
export type { RoleClientConfig } from './roles/config.js'
export {
  addressSchema,
  fetchUrlSchema,
  hexSchema,
  httpUrlSchema,
  parseInput,
  uintSchema,
} from './schema.js'
export { randomSalt } from './signing/consent.js'
export { BATCH_HEADROOM, estimateOperatorCall } from './signing/relay.js'
export { accountFromKey, hasNativeCurve, recoverSigner } from './signing/secp256k1.js'
export { erc3009Abi, erc3009Fields } from './signing/transfer.js'
export { depositRequirements } from './tab/deposit.js'
export { createTabSalt } from './tab/salt.js'
export { voucherType } from './tab/voucher.js'
export {
  CLOSING_SEQUENCE,
  chargeSchema,
  parseTabOffer,
  TAB_SCHEME,
  type TabOffer,
  type TabPayload,
  TabRefusal,
  tabPayloadSchema,
  writeTabPayload,
} from './tab/wire.js'
export { decodeText } from './text.js'
export { contractsOf } from './work/contracts.js'
export { ESCROW_STATUSES } from './work/escrow.js'
export { type Reveal, readFulfillment, revealedFilter, revealOfLog } from './work/fulfillment.js'
export {
  commitHashSchema,
  gitHostSchema,
  gitHostsSchema,
  HOST_RULE,
  isGitHost,
  MAX_HOST_LENGTH,
  MAX_HOSTS,
} from './work/git.js'
export { encodeTask } from './work/task.js'
export {
  MAX_SIGNATURE_BYTES,
  paymentInfoOf,
  readCredential,
  saltOf,
  writeCredential,
} from './x402/credential.js'
export { decodeHeader, encodeHeader } from './x402/header.js'
export * as mcp from './x402/mcp.js'
export { networkOf, type Offer, parseOffer, priceSchema, SCHEME } from './x402/offer.js'
export {
  RECEIPT_HEADER,
  receiptSchema,
  receiptType,
  requestLine,
  requireMerchantSignature,
  sha256Of,
} from './x402/receipt.js'
export { Rejection } from './x402/rejection.js'
export { paymentPayloadSchema, requirementsSchema } from './x402/wire.js'
