import type { Client } from 'viem'
import { RequestStatus } from '../../payment/dispute.js'
import type { RequestParameters } from '../../payment/read.js'
import { getRequestStatus } from './getRequestStatus.js'

export type HasRequestParameters = RequestParameters

/**
 * Whether a refund was ever requested, whatever became of it.
 *
 * @example
 * const asked = await hasRequest(client, { paymentInfo })
 */
export async function hasRequest(
  client: Client,
  parameters: HasRequestParameters,
): Promise<boolean> {
  return (await getRequestStatus(client, parameters)) !== RequestStatus.None
}
