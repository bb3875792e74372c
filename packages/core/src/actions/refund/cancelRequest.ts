import { type Client, encodeFunctionData, type Hash } from 'viem'
import { marketplaceOperatorAbi as abi } from '../../generated/abis.js'
import type { RequestParameters, RevisionParameter } from '../../payment/read.js'
import { encodeSignedAnswer, needsSignature } from '../../signing/answer.js'
import { perform, type RelayParameter } from '../../signing/perform.js'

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
    ? await encodeSignedAnswer(client, parameters, 'CancelRequest')
    : encodeFunctionData({ abi, functionName: 'cancelRequest', args: [paymentInfo, nonce] })
  return perform(client, parameters, data)
}
