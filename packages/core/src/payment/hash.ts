import {
  encodeAbiParameters,
  getAbiItem,
  type Hash,
  hashStruct,
  keccak256,
  parseAbiParameters,
  zeroAddress,
} from 'viem'
import type { Deployment } from '../chain/deployment.js'
import { authCaptureEscrowAbi } from '../generated/abis.js'
import type { PaymentInfo } from './info.js'

type Domain = Pick<Deployment, 'chainId' | 'escrow'>

const types = {
  PaymentInfo: getAbiItem({ abi: authCaptureEscrowAbi, name: 'getHash' }).inputs[0].components,
}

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
  const structHash = hashStruct({ types, primaryType: 'PaymentInfo', data: paymentInfo })
  return keccak256(
    encodeAbiParameters(parseAbiParameters('uint256, address, bytes32'), [
      BigInt(chainId),
      escrow,
      structHash,
    ]),
  )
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
