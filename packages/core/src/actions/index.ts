export {
  type GetAuthorizationTimeParameters,
  getAuthorizationTime,
} from './escrow/getAuthorizationTime.js'
export { type GetReleaseTimeParameters, getReleaseTime } from './escrow/getReleaseTime.js'
export {
  type IsDuringEscrowPeriodParameters,
  isDuringEscrowPeriod,
} from './escrow/isDuringEscrowPeriod.js'
export { type Evidence, type GetEvidenceParameters, getEvidence } from './evidence/getEvidence.js'
export { type GetEvidenceCountParameters, getEvidenceCount } from './evidence/getEvidenceCount.js'
export { type SubmitEvidenceParameters, submitEvidence } from './evidence/submitEvidence.js'
export { type FreezeParameters, freeze } from './freeze/freeze.js'
export { type IsFrozenParameters, isFrozen } from './freeze/isFrozen.js'
export { type UnfreezeParameters, unfreeze } from './freeze/unfreeze.js'
export {
  type DeployDeliveryProtectionOperatorParameters,
  type DeployedOperator,
  type DeployMarketplaceOperatorParameters,
  type DeployTabOperatorParameters,
  deployDeliveryProtectionOperator,
  deployMarketplaceOperator,
  deployTabOperator,
} from './operator/deployOperator.js'
export { type DistributeFeesParameters, distributeFees } from './operator/distributeFees.js'
export {
  type AccruedFees,
  type GetAccruedFeesParameters,
  getAccruedFees,
} from './operator/getAccruedFees.js'
export { type GetTermsParameters, getTerms } from './operator/getTerms.js'
export { type IsDelegateParameters, isDelegate } from './operator/isDelegate.js'
export { type SetDelegateParameters, setDelegate } from './operator/setDelegate.js'
export {
  type SetRefundAllowanceParameters,
  setRefundAllowance,
} from './operator/setRefundAllowance.js'
export { type AuthorizeParameters, authorize } from './payment/authorize.js'
export { type AuthorizeManyParameters, authorizeMany } from './payment/authorizeMany.js'
export { type ChargeParameters, charge } from './payment/charge.js'
export { type CreatePaymentInfoParameters, createPaymentInfo } from './payment/createPaymentInfo.js'
export { type ExpireParameters, expire } from './payment/expire.js'
export { type GetAmountsParameters, getAmounts } from './payment/getAmounts.js'
export { type GetStateParameters, getState } from './payment/getState.js'
export { type RefundParameters, refund } from './payment/refund.js'
export { type RefundInEscrowParameters, refundInEscrow } from './payment/refundInEscrow.js'
export { type RefundUnapprovedParameters, refundUnapproved } from './payment/refundUnapproved.js'
export { type ReleaseParameters, release } from './payment/release.js'
export { type ReleaseManyParameters, releaseMany } from './payment/releaseMany.js'
export { type RetryPayoutParameters, retryPayout } from './payment/retryPayout.js'
export {
  type Authorization,
  type SignPaymentParameters,
  signPayment,
} from './payment/signPayment.js'
export { type GetPayerPaymentsParameters, getPayerPayments } from './query/getPayerPayments.js'
export { type GetPaymentParameters, getPayment } from './query/getPayment.js'
export {
  type GetReceiverPaymentsParameters,
  getReceiverPayments,
} from './query/getReceiverPayments.js'
export { type BatchApproveParameters, batchApprove } from './refund/batchApprove.js'
export { type BatchDenyParameters, batchDeny, type RulingItem } from './refund/batchDeny.js'
export { type CancelRequestParameters, cancelRequest } from './refund/cancelRequest.js'
export { type DenyRequestParameters, denyRequest } from './refund/denyRequest.js'
export { type GetRequestParameters, getRequest } from './refund/getRequest.js'
export { type GetRequestByKeyParameters, getRequestByKey } from './refund/getRequestByKey.js'
export { type GetRequestStatusParameters, getRequestStatus } from './refund/getRequestStatus.js'
export { type GetRequestsParameters, getRequests } from './refund/getRequests.js'
export { type HasRequestParameters, hasRequest } from './refund/hasRequest.js'
export { type RefuseRequestParameters, refuseRequest } from './refund/refuseRequest.js'
export { type RequestRefundParameters, requestRefund } from './refund/requestRefund.js'
export { type ResolveRequestParameters, resolveRequest } from './refund/resolveRequest.js'
export { type CloseTabParameters, closeTab } from './tab/closeTab.js'
export { type ReturnDepositParameters, returnDeposit } from './tab/returnDeposit.js'
export { type SettleTabParameters, settleTab } from './tab/settleTab.js'
export {
  type Settlement,
  type SignSettlementParameters,
  signSettlement,
} from './tab/signSettlement.js'
export { type SignVoucherParameters, signVoucher } from './tab/signVoucher.js'
export { type OperatorEvent, type WatchEventsParameters, watchEvents } from './watch/watchEvents.js'
export { type WatchPaymentsParameters, watchPayments } from './watch/watchPayments.js'
export { type WatchRequestsParameters, watchRequests } from './watch/watchRequests.js'
