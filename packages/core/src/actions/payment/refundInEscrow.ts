import { type Client, encodeFunctionData, type Hash, type Hex } from 'viem'
import { marketplaceOperatorAbi as abi } from '../../generated/abis.js'
import { type RevisionParameter, readAmounts, readRevision } from '../../payment/read.js'
import { signPaymentAction } from '../../signing/consent.js'
import { needsSignature } from '../../signing/request-action.js'
import { type PaymentActionParameters, submitPaymentAction } from '../../signing/submit.js'

export type RefundInEscrowParameters = PaymentActionParameters &
  RevisionParameter & {
    /** Default: all that is held. */
    amount?: bigint | undefined
  }

/**
 * Gives held money back. From the merchant, all of it is repaid now, and less is a concession: a running
 * total that is paid when the payment ends. From the arbiter it is a ruling, and the rest goes to the merchant.
 *
 * @example
 * await refundInEscrow(walletClient, { paymentInfo, amount: 4_000n })
 */
export async function refundInEscrow(
  client: Client,
  parameters: RefundInEscrowParameters,
): Promise<Hash> {
  return submitPaymentAction(client, parameters, await encodeRefundInEscrow(client, parameters))
}

export async function encodeRefundInEscrow(
  client: Client,
  parameters: RefundInEscrowParameters,
): Promise<Hex> {
  const { paymentInfo } = parameters
  const amount = parameters.amount ?? (await readAmounts(client, parameters)).held
  if (!needsSignature(parameters))
    return encodeFunctionData({ abi, functionName: 'refundInEscrow', args: [paymentInfo, amount] })

  const revision = await readRevision(client, { ...parameters, nonce: 0n })
  const consent = await signPaymentAction(client, parameters, 'RefundInEscrow', {
    amount,
    revision,
  })
  return encodeFunctionData({
    abi,
    functionName: 'refundInEscrowBySig',
    args: [paymentInfo, amount, revision, consent],
  })
}
