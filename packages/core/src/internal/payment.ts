export { computeOperatorAddress, deployOperator } from '../actions/operator/deployOperator.js'
export { encodeAuthorize } from '../actions/payment/authorize.js'
export { encodeRelease } from '../actions/payment/release.js'
export { signTransfer } from '../actions/payment/signPayment.js'
export { keptByMerchant } from '../actions/refund/batchApprove.js'
export { encodeSettleTab } from '../actions/tab/settleTab.js'
export { type KnownPayment, readSnapshots } from '../payment/read-many.js'
export {
  inEscrow,
  isOpenTab,
  type PaymentSnapshot,
  periodEndOf,
  periodStartOf,
} from '../payment/snapshot.js'
export { describePayment, merchantShareOf } from '../payment/state.js'
export {
  DEFAULT_CAPTURE_WINDOW_SECONDS,
  DEFAULT_REFUND_WINDOW_SECONDS,
  MIN_CAPTURE_WINDOW_SECONDS,
  rulingDeadlineOf,
} from '../payment/terms.js'
export { createTermsCache, type TermsOf } from '../payment/terms-cache.js'
export { randomSalt } from '../signing/consent.js'
export { BATCH_HEADROOM, estimateOperatorCall } from '../signing/relay.js'
export { accountFromKey, hasNativeCurve, recoverSigner } from '../signing/secp256k1.js'
export { erc3009Abi, erc3009Fields } from '../signing/transfer.js'
