import {
  type Address,
  encodeAbiParameters,
  type Hash,
  keccak256,
  numberToHex,
  parseAbiParameters,
  toHex,
  zeroAddress,
} from 'viem'
import * as z from 'zod'
import type { Authorization } from '../actions/payment/signPayment.js'
import type { Deployment, EscrowDeployment } from '../chain/deployment.js'
import { describeError } from '../errors/base.js'
import { computePaymentNonce } from '../payment/hash.js'
import type { PaymentInfo } from '../payment/info.js'
import { addressSchema, hexSchema, parseInput, uintSchema } from '../schema.js'
import type { Offer } from './offer.js'
import { PaymentRejection } from './rejection.js'

/** Room for an ERC-6492 wrapper with a wallet's deployment call. */
export const MAX_SIGNATURE_BYTES = 4096

const SALT_BINDING_TYPEHASH = keccak256(
  toHex('x402AuthCaptureSaltBinding(address receiverAuthorizer,address policy,uint256 saltNonce)'),
)

const uint256 = uintSchema(256)
const expiry = uintSchema(48).transform(Number)

const credentialSchema = z.object({
  signature: hexSchema(0, MAX_SIGNATURE_BYTES),
  salt: uint256,
  saltNonce: uint256.optional(),
  authorization: z
    .object({
      from: addressSchema,
      to: addressSchema,
      value: uint256,
      validAfter: uint256,
      validBefore: expiry,
      nonce: uint256,
    })
    .optional(),
  permit2Authorization: z
    .object({
      from: addressSchema,
      permitted: z.object({ token: addressSchema, amount: uint256 }),
      spender: addressSchema,
      nonce: uint256,
      deadline: expiry,
    })
    .optional(),
})

type Credential = z.output<typeof credentialSchema>
type Transfer = {
  payer: Address
  collector: Address
  amount: bigint
  expiry: number
  nonce: bigint
}

/**
 * The salt of a payment over HTTP. With a `receiverAuthorizer` it hides `saltNonce`, which never goes on chain,
 * so only the payer can present the payment.
 */
export function saltOf({ extra }: Offer, saltNonce: bigint): bigint {
  if (extra.receiverAuthorizer === zeroAddress) return saltNonce

  const fields = [SALT_BINDING_TYPEHASH, extra.receiverAuthorizer, zeroAddress, saltNonce] as const
  return BigInt(
    keccak256(
      encodeAbiParameters(parseAbiParameters('bytes32, address, address, uint256'), fields),
    ),
  )
}

export function paymentInfoOf(
  { asset, amount, payTo, extra }: Offer,
  chosen: Pick<PaymentInfo, 'payer' | 'preApprovalExpiry' | 'salt'>,
): PaymentInfo {
  return {
    operator: extra.captureAuthorizer,
    payer: chosen.payer,
    receiver: payTo,
    token: asset,
    maxAmount: amount,
    preApprovalExpiry: chosen.preApprovalExpiry,
    authorizationExpiry: extra.captureDeadline,
    refundExpiry: extra.refundDeadline,
    minFeeBps: extra.minFeeBps,
    maxFeeBps: extra.maxFeeBps,
    feeReceiver: extra.feeRecipient,
    salt: chosen.salt,
  }
}

/** The `payload` of an x402 payment, as upstream's client writes it. */
export function writeCredential(
  offer: Offer,
  { paymentInfo, tokenCollector, collectorData }: Authorization,
  saltNonce: bigint,
  deployment: Deployment,
): Record<string, unknown> {
  const { payer: from, token, maxAmount, preApprovalExpiry } = paymentInfo
  const nonce = computePaymentNonce(paymentInfo, deployment)
  const transfer =
    offer.extra.assetTransferMethod === 'permit2'
      ? {
          permit2Authorization: {
            from,
            permitted: { token, amount: `${maxAmount}` },
            spender: tokenCollector,
            nonce: `${BigInt(nonce)}`,
            deadline: `${preApprovalExpiry}`,
          },
        }
      : {
          authorization: {
            from,
            to: tokenCollector,
            value: `${maxAmount}`,
            validAfter: '0',
            validBefore: `${preApprovalExpiry}`,
            nonce,
          },
        }
  const bound = offer.extra.receiverAuthorizer !== zeroAddress
  return {
    ...transfer,
    signature: collectorData,
    salt: word(paymentInfo.salt),
    ...(bound && { saltNonce: word(saltNonce) }),
  }
}

/** Checks that a `payload` pays exactly this offer. The signature and the balance are for the chain to judge. */
export function readCredential(
  offer: Offer,
  payload: unknown,
  deployment: EscrowDeployment & Pick<Deployment, 'chainId'>,
): Authorization {
  const credential = parseCredential(payload)
  const transfer = transferOf(offer, credential)
  const permit2 = offer.extra.assetTransferMethod === 'permit2'
  const tokenCollector = permit2 ? deployment.permit2Collector : deployment.erc3009Collector

  if (transfer.amount !== offer.amount) {
    throw new PaymentRejection(
      'amount_mismatch',
      `The signed amount is ${transfer.amount}, but the price is ${offer.amount}.`,
    )
  }
  if (transfer.collector.toLowerCase() !== tokenCollector.toLowerCase()) {
    throw new PaymentRejection(
      'token_collector_mismatch',
      `The transfer must be signed to the collector ${tokenCollector}.`,
    )
  }
  const { salt, saltNonce } = credential
  if (
    offer.extra.receiverAuthorizer !== zeroAddress &&
    (saltNonce === undefined || saltOf(offer, saltNonce) !== salt)
  ) {
    throw new PaymentRejection(
      'salt_binding_mismatch',
      'The saltNonce is missing, or does not open the salt.',
    )
  }

  const paymentInfo = paymentInfoOf(offer, {
    payer: transfer.payer,
    preApprovalExpiry: transfer.expiry,
    salt,
  })
  if (transfer.nonce !== BigInt(computePaymentNonce(paymentInfo, deployment))) {
    throw new PaymentRejection(
      'nonce_mismatch',
      'The signature is for another payment than the one offered.',
    )
  }
  return { paymentInfo, tokenCollector, collectorData: credential.signature }
}

function parseCredential(payload: unknown): Credential {
  try {
    return parseInput(credentialSchema, payload, 'payload')
  } catch (error) {
    throw new PaymentRejection('payload_format', describeError(error))
  }
}

function transferOf(offer: Offer, { authorization, permit2Authorization }: Credential): Transfer {
  const method = offer.extra.assetTransferMethod
  if (method === 'eip3009' && authorization) {
    const { from, to, value, validAfter, validBefore, nonce } = authorization
    if (validAfter !== 0n)
      throw new PaymentRejection('authorization_not_yet_valid', 'validAfter must be 0.')
    return { payer: from, collector: to, amount: value, expiry: validBefore, nonce }
  }
  if (method === 'permit2' && permit2Authorization) {
    const { from, spender, permitted, deadline, nonce } = permit2Authorization
    if (permitted.token !== offer.asset)
      throw new PaymentRejection('token_mismatch', `The permit must be for token ${offer.asset}.`)
    return { payer: from, collector: spender, amount: permitted.amount, expiry: deadline, nonce }
  }
  throw new PaymentRejection(
    'payload_method_mismatch',
    `The payload has no ${method} authorization.`,
  )
}

function word(value: bigint): Hash {
  return numberToHex(value, { size: 32 })
}
