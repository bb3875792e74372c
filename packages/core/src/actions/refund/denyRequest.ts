import { type Client, encodeFunctionData, type Hash, type Hex } from 'viem'
import { marketplaceOperatorAbi as abi } from '../../generated/abis.js'
import type { RequestParameters, RevisionParameter } from '../../payment/read.js'
import { encodeSignedRequestAction, needsSignature } from '../../signing/request-action.js'
import { type RelayParameter, submitPaymentAction } from '../../signing/submit.js'

export type DenyRequestParameters = RequestParameters & RelayParameter & RevisionParameter

/**
 * Turns a pending request down for good, as the arbiter. The escrow period runs on.
 *
 * @example
 * await denyRequest(walletClient, { paymentInfo })
 */
export async function denyRequest(
  client: Client,
  parameters: DenyRequestParameters,
): Promise<Hash> {
  return submitPaymentAction(client, parameters, await encodeDeny(client, parameters))
}

export async function encodeDeny(client: Client, parameters: DenyRequestParameters): Promise<Hex> {
  const { paymentInfo, nonce = 0n } = parameters
  return needsSignature(parameters)
    ? encodeSignedRequestAction(client, parameters, 'DenyRequest')
    : encodeFunctionData({ abi, functionName: 'deny', args: [paymentInfo, nonce] })
}
