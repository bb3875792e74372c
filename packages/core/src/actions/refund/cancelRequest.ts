import { type Client, encodeFunctionData, type Hash } from 'viem'
import { marketplaceOperatorAbi as abi } from '../../generated/abis.js'
import type { RequestParameters, RevisionParameter } from '../../payment/read.js'
import { encodeSignedRequestAction, needsSignature } from '../../signing/request-action.js'
import { type RelayParameter, submitPaymentAction } from '../../signing/submit.js'

export type CancelRequestParameters = RequestParameters & RelayParameter & RevisionParameter

/**
 * Withdraws an open request, as the payer.
 *
 * @example
 * await cancelRequest(walletClient, { paymentInfo })
 */
export async function cancelRequest(
  client: Client,
  parameters: CancelRequestParameters,
): Promise<Hash> {
  const { paymentInfo, nonce = 0n } = parameters
  const data = needsSignature(parameters)
    ? await encodeSignedRequestAction(client, parameters, 'CancelRequest')
    : encodeFunctionData({ abi, functionName: 'cancelRequest', args: [paymentInfo, nonce] })
  return submitPaymentAction(client, parameters, data)
}
