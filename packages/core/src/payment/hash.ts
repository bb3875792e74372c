import { LRUCache } from 'lru-cache'
import {
  encodeAbiParameters,
  getAbiItem,
  type Hash,
  keccak256,
  parseAbiParameters,
  toHex,
  zeroAddress,
} from 'viem'
import type { Deployment } from '../chain/deployment.js'
import { authCaptureEscrowAbi } from '../generated/abis.js'
import type { PaymentInfo } from './info.js'

type Domain = Pick<Deployment, 'chainId' | 'escrow'>

const fields = getAbiItem({ abi: authCaptureEscrowAbi, name: 'getHash' }).inputs[0].components
const TYPEHASH = keccak256(
  toHex(`PaymentInfo(${fields.map(({ type, name }) => `${type} ${name}`)})`),
)
const structLayout = [{ type: 'bytes32' }, { type: 'tuple', components: fields }] as const
const hashLayout = parseAbiParameters('uint256, address, bytes32')

/** A server hashes each payment in several places, and Keccak in JavaScript was a tenth of its time. */
const hashes = new LRUCache<string, Hash>({ max: 1000 })

/**
 * The hash that names a payment on one chain and escrow.
 *
 * @example
 * computePaymentInfoHash(paymentInfo, deployment)
 */
export function computePaymentInfoHash(
  paymentInfo: PaymentInfo,
  { chainId, escrow }: Domain,
): Hash {
  const key = [chainId, escrow, ...fields.map(({ name }) => paymentInfo[name])].join()
  const known = hashes.get(key)
  if (known) return known

  const structHash = keccak256(encodeAbiParameters(structLayout, [TYPEHASH, paymentInfo]))
  const hash = keccak256(encodeAbiParameters(hashLayout, [BigInt(chainId), escrow, structHash]))
  hashes.set(key, hash)
  return hash
}

/** The nonce of the payer's token signature, which thereby covers every field of the payment. */
export function computePaymentNonce(paymentInfo: PaymentInfo, domain: Domain): Hash {
  return computePaymentInfoHash({ ...paymentInfo, payer: zeroAddress }, domain)
}

/** The key of a refund request. For nonce 0 it is the payment's hash. */
export function computeRequestKey(paymentHash: Hash, nonce: bigint): Hash {
  if (nonce === 0n) return paymentHash
  return keccak256(
    encodeAbiParameters(parseAbiParameters('bytes32, uint256'), [paymentHash, nonce]),
  )
}
