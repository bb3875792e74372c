export { depositRequirements } from '../tab/deposit.js'
export { createTabSalt } from '../tab/salt.js'
export { voucherType } from '../tab/voucher.js'
export {
  CLOSING_SEQUENCE,
  chargeSchema,
  parseTabOffer,
  TAB_SCHEME,
  type TabOffer,
  type TabPayload,
  TabRejectionReason,
  tabPayloadSchema,
  writeTabPayload,
} from '../tab/wire.js'
export {
  MAX_SIGNATURE_BYTES,
  paymentInfoOf,
  readCredential,
  saltOf,
  writeCredential,
} from '../x402/credential.js'
export { decodeHeader, encodeHeader } from '../x402/header.js'
export * as mcp from '../x402/mcp.js'
export { networkOf, type Offer, parseOffer, priceSchema, SCHEME } from '../x402/offer.js'
export {
  RECEIPT_HEADER,
  receiptSchema,
  receiptType,
  requestLine,
  requireMerchantSignature,
  sha256Of,
} from '../x402/receipt.js'
export { PaymentRejection } from '../x402/rejection.js'
export { paymentPayloadSchema, requirementsSchema } from '../x402/wire.js'
