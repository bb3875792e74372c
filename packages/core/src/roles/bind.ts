import * as actions from '../actions/index.js'
import { RequestStatus } from '../payment/dispute.js'
import type { PaymentInfo } from '../payment/info.js'
import type { RoleContext } from './config.js'
import type { RoleMethods } from './methods.js'

/** Binds every action to a role's clients. The methods are async so that a bad argument rejects, and never throws. */
export function bindMethods({
  reader,
  writer,
  self,
  shared,
  operator,
  payment,
}: RoleContext): RoleMethods {
  const own = <Item extends { paymentInfo: PaymentInfo }>(item: Item): Item => ({
    ...item,
    ...payment(item.paymentInfo),
  })

  return {
    payment: {
      create: async (parameters) =>
        actions.createPaymentInfo(reader, { ...parameters, ...operator(), payer: self() }),
      sign: async (info, options) =>
        actions.signPayment(writer(), { ...options, ...payment(info) }),
      authorize: async (authorization) => actions.authorize(writer(), own(authorization)),
      authorizeMany: async (items) =>
        actions.authorizeMany(writer(), { ...shared, authorizations: items.map(own) }),
      charge: async (authorization) => actions.charge(writer(), own(authorization)),
      release: async (info, amount) => actions.release(writer(), { ...payment(info), amount }),
      releaseMany: async (infos) =>
        actions.releaseMany(writer(), {
          ...shared,
          paymentInfos: infos.map((info) => payment(info).paymentInfo),
        }),
      refundInEscrow: async (info, amount, options) =>
        actions.refundInEscrow(writer(), { ...options, ...payment(info), amount }),
      refund: async (info, amount, options) =>
        actions.refund(writer(), { ...options, ...payment(info), amount }),
      refundUnapproved: async (info) => actions.refundUnapproved(writer(), payment(info)),
      retryPayout: async (info) => actions.retryPayout(writer(), payment(info)),
      expire: async (info) => actions.expire(writer(), payment(info)),
      getAmounts: async (info) => actions.getAmounts(reader, payment(info)),
      getState: async (info) => actions.getState(reader, payment(info)),
    },
    escrow: {
      getAuthorizationTime: async (info) => actions.getAuthorizationTime(reader, payment(info)),
      getReleaseTime: async (info) => actions.getReleaseTime(reader, payment(info)),
      isDuringEscrowPeriod: async (info) => actions.isDuringEscrowPeriod(reader, payment(info)),
    },
    refund: {
      request: async (info, amount, options) =>
        actions.requestRefund(writer(), { ...options, ...payment(info), amount }),
      cancel: async (info, options) =>
        actions.cancelRequest(writer(), { ...options, ...payment(info) }),
      deny: async (info, options) =>
        actions.denyRequest(writer(), { ...options, ...payment(info) }),
      refuse: async (info, options) =>
        actions.refuseRequest(writer(), { ...options, ...payment(info) }),
      resolve: async (info) => actions.resolveRequest(writer(), payment(info)),
      batchApprove: async (items) =>
        actions.batchApprove(writer(), { ...shared, items: items.map(own) }),
      batchDeny: async (items) => actions.batchDeny(writer(), { ...shared, items: items.map(own) }),
      has: async (info, options) => actions.hasRequest(reader, { ...options, ...payment(info) }),
      get: async (info, options) => actions.getRequest(reader, { ...options, ...payment(info) }),
      getStatus: async (info, options) =>
        actions.getRequestStatus(reader, { ...options, ...payment(info) }),
      getByKey: async (key) => actions.getRequestByKey(reader, { ...operator(), key }),
      getPending: async (options) =>
        actions.getRequests(reader, { ...options, ...operator(), status: RequestStatus.Pending }),
      getPayerRequests: async (options) =>
        actions.getRequests(reader, { ...options, ...operator(), payer: options?.payer ?? self() }),
      getReceiverRequests: async (options) =>
        actions.getRequests(reader, {
          ...options,
          ...operator(),
          receiver: options?.receiver ?? self(),
        }),
      getOperatorRequests: async (options) =>
        actions.getRequests(reader, { ...options, ...operator() }),
    },
    evidence: {
      submit: async (info, cid, options) =>
        actions.submitEvidence(writer(), { ...options, ...payment(info), cid }),
      count: async (info, options) =>
        actions.getEvidenceCount(reader, { ...options, ...payment(info) }),
      getBatch: async (info, options) =>
        actions.getEvidence(reader, { ...options, ...payment(info) }),
    },
    freeze: {
      freeze: async (info) => actions.freeze(writer(), payment(info)),
      unfreeze: async (info) => actions.unfreeze(writer(), payment(info)),
      isFrozen: async (info) => actions.isFrozen(reader, payment(info)),
    },
    tab: {
      signVoucher: async (info, parameters) =>
        actions.signVoucher(reader, { ...parameters, ...payment(info) }),
      signSettlement: async (info, limit) =>
        actions.signSettlement(writer(), { ...payment(info), limit }),
      close: async (info, voucher, claim) =>
        actions.closeTab(writer(), { ...payment(info), voucher, claim }),
      settle: async (info, settlement, claim) =>
        actions.settleTab(writer(), { ...payment(info), settlement, claim }),
      returnDeposit: async (info) => actions.returnDeposit(writer(), payment(info)),
    },
    operator: {
      getTerms: async () => actions.getTerms(reader, operator()),
      getAccruedFees: async (token) => actions.getAccruedFees(reader, { ...operator(), token }),
      getAccumulatedProtocolFees: async (token) =>
        (await actions.getAccruedFees(reader, { ...operator(), token })).protocol,
      distributeFees: async (token) => actions.distributeFees(writer(), { ...operator(), token }),
      setDelegate: async (delegate, allowed) =>
        actions.setDelegate(writer(), { ...operator(), delegate, allowed }),
      isDelegate: async (delegate) =>
        actions.isDelegate(reader, { ...operator(), receiver: self(), delegate }),
      setRefundAllowance: async (amount, token) =>
        actions.setRefundAllowance(writer(), { ...operator(), amount, token }),
    },
    query: {
      getPayment: async (paymentHash) => actions.getPayment(reader, { ...shared, paymentHash }),
      getPayerPayments: async (options) =>
        actions.getPayerPayments(reader, {
          ...options,
          ...operator(),
          payer: options?.payer ?? self(),
        }),
      getReceiverPayments: async (options) =>
        actions.getReceiverPayments(reader, {
          ...options,
          ...operator(),
          receiver: options?.receiver ?? self(),
        }),
    },
    watch: {
      payments: (onPayment, options) =>
        actions.watchPayments(reader, { ...options, ...operator(), onPayment }),
      requests: (onRequest, options) =>
        actions.watchRequests(reader, { ...options, ...operator(), onRequest }),
      events: (onEvent, options) =>
        actions.watchEvents(reader, { ...options, ...operator(), onEvent }),
    },
  }
}
