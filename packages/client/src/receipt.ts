import { type DeliveryReceipt, verifyReceipt } from '@recourse/core'
import { recoverSigner } from '@recourse/core/internal/payment'
import { receiptType, requestLine } from '@recourse/core/internal/x402'
import { LRUCache } from 'lru-cache'
import { type Hash, sha256, stringToBytes } from 'viem'
import type { Payer } from './payer.js'
import type { EscrowPayment } from './payment.js'
import type { ReplayableRequest } from './replayable-request.js'

/** The keys that have proved to sign for a payment's merchant. A tab has many receipts, and this spares them the RPC. */
const signers = new LRUCache<string, true>({ max: 1000 })
const NO_BODY = sha256(new Uint8Array())

/** Whether the merchant signed for this request, status and, if it is given, body. */
export async function isValidReceipt(
  { publicClient, deployment }: Payer,
  { paymentHash, paymentInfo }: EscrowPayment,
  receipt: DeliveryReceipt,
  request: ReplayableRequest,
  { status, body }: { status: number; body: Uint8Array | undefined },
): Promise<boolean> {
  const matches =
    receipt.paymentHash === paymentHash &&
    receipt.status === status &&
    receipt.requestDigest === digestOf(request) &&
    (!body || receipt.bodyDigest === sha256(body))
  if (!matches) return false

  const { signer, signature } = receipt
  const domain = { chainId: deployment.chainId, operator: paymentInfo.operator }
  const isKnown = signer === paymentInfo.receiver || signers.has(`${paymentHash} ${signer}`)
  if (isKnown && (await recoverSigner(receiptType.hash(domain, receipt), signature)) === signer)
    return true

  try {
    await verifyReceipt(publicClient, { receipt, paymentInfo, deployment })
    signers.set(`${paymentHash} ${signer}`, true)
    return true
  } catch {
    // Our RPC failing is no reason to keep from the caller what they have paid for.
    return false
  }
}

function digestOf({ method, url, body }: ReplayableRequest): Hash {
  return sha256(stringToBytes(requestLine(method, url, body ? sha256(body) : NO_BODY)))
}
