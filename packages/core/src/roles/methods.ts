import type { Address, Hash } from 'viem'
import type { Evidence, GetEvidenceParameters } from '../actions/evidence/getEvidence.js'
import type { AccruedFees } from '../actions/operator/getAccruedFees.js'
import type { CreatePaymentInfoParameters } from '../actions/payment/createPaymentInfo.js'
import type { Authorization, SignPaymentParameters } from '../actions/payment/signPayment.js'
import type { BatchApproveParameters } from '../actions/refund/batchApprove.js'
import type { RulingItem } from '../actions/refund/batchDeny.js'
import type { Settlement } from '../actions/tab/signSettlement.js'
import type { SignVoucherParameters } from '../actions/tab/signVoucher.js'
import type { OperatorEvent } from '../actions/watch/watchEvents.js'
import type { Unwatch, WatchParameters } from '../chain/follow.js'
import type { Page, PageParameters } from '../chain/paging.js'
import type { RefundRequest, RequestStatus } from '../payment/dispute.js'
import type { PaymentInfo } from '../payment/info.js'
import type { FundedPayment, Parties } from '../payment/lookup.js'
import type { RequestParameters, RevisionParameter } from '../payment/read.js'
import type { PaymentAmounts } from '../payment/snapshot.js'
import type { PaymentState } from '../payment/state.js'
import type { OperatorTerms } from '../payment/terms.js'
import type { BatchResult } from '../signing/batch.js'
import type { Voucher } from '../tab/voucher.js'

type RequestOptions = Pick<RequestParameters, 'nonce'>
type RequestRevisionOptions = RequestOptions & RevisionParameter
type RequestPage = PageParameters & { status?: RequestStatus | undefined }

/**
 * Every method that any role client has. One that writes resolves to the transaction's hash once that is mined.
 * A `token` is the chain's USDC, and a payer or receiver the wallet's account, unless given.
 */
export type RoleMethods = {
  payment: {
    /** Makes a payment from this wallet that fits the operator's terms. */
    create(
      parameters: Pick<
        CreatePaymentInfoParameters,
        'receiver' | 'amount' | 'token' | 'validForSeconds' | 'tab'
      >,
    ): Promise<PaymentInfo>
    sign(
      paymentInfo: PaymentInfo,
      options?: Pick<SignPaymentParameters, 'transferMethod' | 'token'>,
    ): Promise<Authorization>
    authorize(authorization: Authorization): Promise<Hash>
    authorizeMany(authorizations: readonly Authorization[]): Promise<BatchResult[]>
    /** Pays the merchant at once, on an operator with no escrow period. */
    charge(authorization: Authorization): Promise<Hash>
    /** Pays the merchant `amount`, or all that they are owed. */
    release(paymentInfo: PaymentInfo, amount?: bigint): Promise<Hash>
    releaseMany(paymentInfos: readonly PaymentInfo[]): Promise<BatchResult[]>
    /** Gives back `amount`, or all that is held. The merchant's part is a concession, and the arbiter's a ruling. */
    refundInEscrow(
      paymentInfo: PaymentInfo,
      amount?: bigint,
      options?: RevisionParameter,
    ): Promise<Hash>
    /** Repays released money from the merchant's allowance. */
    refund(
      paymentInfo: PaymentInfo,
      amount: bigint,
      options?: RequestRevisionOptions,
    ): Promise<Hash>
    /** Repays a delivery payment whose period ended with no approval. */
    refundUnapproved(paymentInfo: PaymentInfo): Promise<Hash>
    retryPayout(paymentInfo: PaymentInfo): Promise<Hash>
    expire(paymentInfo: PaymentInfo): Promise<Hash>
    getAmounts(paymentInfo: PaymentInfo): Promise<PaymentAmounts>
    /** Where the payment stands, who may do what now, and when that changes. */
    getState(paymentInfo: PaymentInfo): Promise<PaymentState>
  }
  escrow: {
    getAuthorizationTime(paymentInfo: PaymentInfo): Promise<number>
    getReleaseTime(paymentInfo: PaymentInfo): Promise<number>
    isDuringEscrowPeriod(paymentInfo: PaymentInfo): Promise<boolean>
  }
  refund: {
    /** Asks for `amount` back, or for everything. */
    request(paymentInfo: PaymentInfo, amount?: bigint, options?: RequestOptions): Promise<Hash>
    cancel(paymentInfo: PaymentInfo, options?: RequestRevisionOptions): Promise<Hash>
    deny(paymentInfo: PaymentInfo, options?: RequestRevisionOptions): Promise<Hash>
    /** Declines to rule. At the deadline `onArbiterSilence` applies. */
    refuse(paymentInfo: PaymentInfo, options?: RequestRevisionOptions): Promise<Hash>
    resolve(paymentInfo: PaymentInfo): Promise<Hash>
    batchApprove(items: BatchApproveParameters['items']): Promise<BatchResult[]>
    batchDeny(items: readonly RulingItem[]): Promise<BatchResult[]>
    has(paymentInfo: PaymentInfo, options?: RequestOptions): Promise<boolean>
    /** Throws `NotFoundError` if no request was made. */
    get(paymentInfo: PaymentInfo, options?: RequestOptions): Promise<RefundRequest>
    getStatus(paymentInfo: PaymentInfo, options?: RequestOptions): Promise<RequestStatus>
    getByKey(key: Hash): Promise<RefundRequest>
    getPending(options?: PageParameters & Parties): Promise<Page<RefundRequest>>
    getPayerRequests(options?: RequestPage & Pick<Parties, 'payer'>): Promise<Page<RefundRequest>>
    getReceiverRequests(
      options?: RequestPage & Pick<Parties, 'receiver'>,
    ): Promise<Page<RefundRequest>>
    getOperatorRequests(options?: RequestPage): Promise<Page<RefundRequest>>
  }
  evidence: {
    submit(paymentInfo: PaymentInfo, cid: string, options?: RequestOptions): Promise<Hash>
    count(paymentInfo: PaymentInfo, options?: RequestOptions): Promise<number>
    getBatch(
      paymentInfo: PaymentInfo,
      options?: Pick<GetEvidenceParameters, 'nonce' | 'offset' | 'limit'>,
    ): Promise<Evidence[]>
  }
  freeze: {
    freeze(paymentInfo: PaymentInfo): Promise<Hash>
    unfreeze(paymentInfo: PaymentInfo): Promise<Hash>
    isFrozen(paymentInfo: PaymentInfo): Promise<boolean>
  }
  tab: {
    signVoucher(
      paymentInfo: PaymentInfo,
      parameters: Pick<SignVoucherParameters, 'voucherKey' | 'total' | 'sequence'>,
    ): Promise<Voucher>
    /** Agrees that the merchant may take up to `limit` at once. */
    signSettlement(paymentInfo: PaymentInfo, limit: bigint): Promise<Settlement>
    /** Claims `claim`, or the voucher's total, and starts the escrow period. */
    close(paymentInfo: PaymentInfo, voucher: Voucher, claim?: bigint): Promise<Hash>
    /** Takes `claim`, or the settlement's limit, and returns the rest. */
    settle(paymentInfo: PaymentInfo, settlement: Settlement, claim?: bigint): Promise<Hash>
    returnDeposit(paymentInfo: PaymentInfo): Promise<Hash>
  }
  operator: {
    getTerms(): Promise<OperatorTerms>
    /** What each of the three recipients is due. */
    getAccruedFees(token?: Address): Promise<AccruedFees>
    getAccumulatedProtocolFees(token?: Address): Promise<bigint>
    distributeFees(token?: Address): Promise<Hash>
    setDelegate(delegate: Address, allowed: boolean): Promise<Hash>
    isDelegate(delegate: Address): Promise<boolean>
    /** How much the operator may take from this wallet for refunds after release. */
    setRefundAllowance(amount: bigint, token?: Address): Promise<Hash>
  }
  query: {
    getPayment(paymentHash: Hash): Promise<FundedPayment>
    getPayerPayments(
      options?: PageParameters & Pick<Parties, 'payer'>,
    ): Promise<Page<FundedPayment>>
    getReceiverPayments(
      options?: PageParameters & Pick<Parties, 'receiver'>,
    ): Promise<Page<FundedPayment>>
  }
  watch: {
    payments(
      onPayment: (payment: FundedPayment) => unknown,
      options?: WatchParameters & Parties,
    ): Unwatch
    requests(
      onRequest: (request: RefundRequest) => unknown,
      options?: WatchParameters & Parties,
    ): Unwatch
    events(onEvent: (event: OperatorEvent) => unknown, options?: WatchParameters): Unwatch
  }
}
