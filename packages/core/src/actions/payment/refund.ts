import { type Client, encodeFunctionData, type Hash, type Hex } from 'viem'
import { marketplaceOperatorAbi as abi } from '../../generated/abis.js'
import { type RequestParameters, type RevisionParameter, readRevision } from '../../payment/read.js'
import { signPaymentAction } from '../../signing/consent.js'
import { needsSignature } from '../../signing/request-action.js'
import { type RelayParameter, submitPaymentAction } from '../../signing/submit.js'

export type RefundParameters = RequestParameters &
  RelayParameter &
  RevisionParameter & { amount: bigint }

/**
 * Repays released money from the merchant's allowance. The merchant may do so unasked, and the arbiter on a
 * request. Unlike a concession, each call pays `amount` again.
 *
 * @example
 * await refund(walletClient, { paymentInfo, amount: 10_000n })
 */
export async function refund(client: Client, parameters: RefundParameters): Promise<Hash> {
  return submitPaymentAction(client, parameters, await encodeRefund(client, parameters))
}

export async function encodeRefund(client: Client, parameters: RefundParameters): Promise<Hex> {
  const { paymentInfo, amount, nonce = 0n } = parameters
  if (!needsSignature(parameters))
    return encodeFunctionData({ abi, functionName: 'refund', args: [paymentInfo, nonce, amount] })

  const revision = await readRevision(client, parameters)
  const consent = await signPaymentAction(client, parameters, 'Refund', { nonce, amount, revision })
  return encodeFunctionData({
    abi,
    functionName: 'refundBySig',
    args: [paymentInfo, nonce, amount, revision, consent],
  })
}
