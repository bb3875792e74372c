import {
  type Address,
  bytesToHex,
  type Client,
  type Hash,
  type Hex,
  isAddressEqual,
  recoverTypedDataAddress,
  type TypedDataDefinition,
  zeroHash,
} from 'viem'
import { verifyTypedData } from 'viem/actions'
import * as z from 'zod'
import { isDelegate } from '../actions/operator/isDelegate.js'
import { deploymentOf } from '../chain/context.js'
import { InvalidInputError, RecourseError } from '../errors/base.js'
import { computePaymentInfoHash } from '../payment/hash.js'
import type { PaymentInfo } from '../payment/info.js'
import { addressSchema, hexSchema, parseInput } from '../schema.js'
import { flatType } from '../signing/flat-type.js'
import type { PaymentParameters } from '../signing/submit.js'

export const RECEIPT_HEADER = 'Delivery-Receipt'

/** The merchant's signed word on what it answered to a paid request. */
export type DeliveryReceipt = {
  paymentHash: Hash
  requestDigest: Hash
  status: number
  /** SHA-256 of the body. It is zero on a stream, whose headers leave before its end is known. */
  bodyDigest: Hash
  /** SHA-256 of the order's terms in UTF-8, or zero if it has none. */
  termsHash: Hash
  signer: Address
  signature: Hex
}

export type DigestedRequest = {
  method: string
  url: string
  body?: Uint8Array | string | undefined
}

export type VerifyReceiptParameters = PaymentParameters & {
  receipt: DeliveryReceipt
  /** Each of these that you give must be the one that the receipt names. */
  request?: DigestedRequest | undefined
  status?: number | undefined
  body?: Uint8Array | string | undefined
  orderTerms?: string | undefined
}

export class InvalidReceiptError extends RecourseError {
  override name = 'InvalidReceiptError'
}

const MAX_HEADER_LENGTH = 8192

export const receiptSchema: z.ZodType<DeliveryReceipt> = z.object({
  paymentHash: hexSchema(32),
  requestDigest: hexSchema(32),
  status: z.int().min(100).max(999),
  bodyDigest: hexSchema(32),
  termsHash: hexSchema(32),
  signer: addressSchema,
  signature: hexSchema(1, 2048),
})

export async function sha256Of(content: Uint8Array | string): Promise<Hash> {
  const bytes =
    typeof content === 'string' ? new TextEncoder().encode(content) : new Uint8Array(content)
  return bytesToHex(new Uint8Array(await crypto.subtle.digest('SHA-256', bytes)))
}

/** What `requestDigest` is the SHA-256 of. It leaves out the origin, which a proxy may rewrite. */
export function requestLine(method: string, url: string | URL, bodyDigest: Hash): string {
  const { pathname, search } = typeof url === 'string' ? new URL(url) : url
  return `${method.toUpperCase()}\n${pathname}${search}\n${bodyDigest}`
}

export const receiptType = flatType('DeliveryReceipt', [
  { name: 'paymentHash', type: 'bytes32' },
  { name: 'requestDigest', type: 'bytes32' },
  { name: 'status', type: 'uint16' },
  { name: 'bodyDigest', type: 'bytes32' },
  { name: 'termsHash', type: 'bytes32' },
])

/** The value of the `Delivery-Receipt` header: JSON in base64. */
export function serializeReceipt(receipt: DeliveryReceipt): string {
  return btoa(JSON.stringify(receipt))
}

export function parseReceipt(header: string): DeliveryReceipt {
  let json: unknown
  try {
    json = JSON.parse(atob(header.slice(0, MAX_HEADER_LENGTH)))
  } catch {
    throw new InvalidInputError(
      `Invalid receipt: not JSON in base64 of at most ${MAX_HEADER_LENGTH} characters.`,
    )
  }
  return parseInput(receiptSchema, json, 'receipt')
}

/**
 * Throws `InvalidReceiptError` unless the payment's merchant, or one who is now its delegate, signed this receipt.
 *
 * @example
 * await verifyReceipt(publicClient, { receipt, paymentInfo, body })
 */
export async function verifyReceipt(
  client: Client,
  parameters: VerifyReceiptParameters,
): Promise<void> {
  const { receipt, paymentInfo, request, status, body, orderTerms } = parameters
  const deployment = deploymentOf(client, parameters)
  if (body !== undefined && receipt.bodyDigest === zeroHash) {
    throw new InvalidReceiptError('The receipt is for the start of a stream, and names no body.')
  }

  const claims = [
    ['payment', receipt.paymentHash, computePaymentInfoHash(paymentInfo, deployment)],
    [
      'request',
      receipt.requestDigest,
      request &&
        (await sha256Of(
          requestLine(request.method, request.url, await sha256Of(request.body ?? '')),
        )),
    ],
    ['status', receipt.status, status],
    ['body', receipt.bodyDigest, body === undefined ? undefined : await sha256Of(body)],
    ['order', receipt.termsHash, orderTerms === undefined ? undefined : await sha256Of(orderTerms)],
  ]
  for (const [what, claimed, actual] of claims) {
    if (actual !== undefined && claimed !== actual)
      throw new InvalidReceiptError(`The receipt is for another ${what}.`)
  }

  const { signer, signature, ...message } = receipt
  const domain = { chainId: deployment.chainId, operator: paymentInfo.operator }
  const signed = { ...receiptType.typedData(domain, message), signature }
  await requireMerchantSignature(client, paymentInfo, signed, signer)
}

export async function requireMerchantSignature(
  client: Client,
  { operator, receiver }: PaymentInfo,
  signed: TypedDataDefinition & { signature: Hex },
  signer: Address,
): Promise<void> {
  const recovered = await recoverTypedDataAddress(signed).catch(() => undefined)
  if (recovered !== signer && !(await verifyTypedData(client, { ...signed, address: signer }))) {
    throw new InvalidReceiptError(`The signature is not that of ${signer}.`)
  }
  if (
    !isAddressEqual(signer, receiver) &&
    !(await isDelegate(client, { operatorAddress: operator, receiver, delegate: signer }))
  ) {
    throw new InvalidReceiptError(`The signer ${signer} is neither the merchant nor its delegate.`)
  }
}
