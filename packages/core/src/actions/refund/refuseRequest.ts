import { type Client, encodeFunctionData, type Hash } from 'viem'
import { marketplaceOperatorAbi as abi } from '../../generated/abis.js'
import { type RequestParameters, type RevisionParameter, readRevision } from '../../payment/read.js'
import { encodeSignedRequestAction } from '../../signing/request-action.js'
import { type RelayParameter, submitPaymentAction } from '../../signing/submit.js'

export type RefuseRequestParameters = RequestParameters & RelayParameter & RevisionParameter

/**
 * Declines to rule, as the arbiter. Unless the parties agree, `onArbiterSilence` applies at the deadline.
 *
 * @example
 * await refuseRequest(walletClient, { paymentInfo, revision: request.revision })
 */
export async function refuseRequest(
  client: Client,
  parameters: RefuseRequestParameters,
): Promise<Hash> {
  const { paymentInfo, relay, nonce = 0n } = parameters
  const data = relay
    ? await encodeSignedRequestAction(client, parameters, 'RefuseToRule')
    : encodeFunctionData({
        abi,
        functionName: 'refuse',
        args: [paymentInfo, nonce, await readRevision(client, parameters)],
      })
  return submitPaymentAction(client, parameters, data)
}
