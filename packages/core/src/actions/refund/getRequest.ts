import type { Client } from 'viem'
import { NotFoundError } from '../../errors/base.js'
import { type RefundRequest, RequestStatus } from '../../payment/dispute.js'
import { hashOf, keyOf, type RequestParameters, readDispute } from '../../payment/read.js'
import { toRequest } from '../../payment/requests.js'

export type GetRequestParameters = RequestParameters

/**
 * A payment's refund request. It throws `NotFoundError` if none was made.
 *
 * @example
 * const { amount, status } = await getRequest(client, { paymentInfo })
 */
export async function getRequest(
  client: Client,
  parameters: GetRequestParameters,
): Promise<RefundRequest> {
  const { paymentInfo, nonce = 0n } = parameters
  const identity = {
    key: keyOf(client, parameters),
    paymentHash: hashOf(client, parameters),
    paymentInfo,
    nonce,
  }
  const request = toRequest(identity, await readDispute(client, parameters))
  if (request.status !== RequestStatus.None) return request
  throw new NotFoundError(
    `Payment ${identity.paymentHash} has no refund request with nonce ${nonce}.`,
  )
}
