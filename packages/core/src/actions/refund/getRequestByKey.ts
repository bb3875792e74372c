import type { Address, Client, Hash } from 'viem'
import { type DeploymentParameter, deploymentOf } from '../../chain/context.js'
import { NotFoundError } from '../../errors/base.js'
import { type RefundRequest, RequestStatus } from '../../payment/dispute.js'
import { findNewestLog } from '../../payment/lookup.js'
import { readDisputeByKey, requestedFilter, requestOfLog } from '../../payment/requests.js'
import { hexSchema, parseInput } from '../../schema.js'

export type GetRequestByKeyParameters = DeploymentParameter & {
  operatorAddress: Address
  key: Hash
}

/**
 * A request and its payment, from the key in an event. It throws `NotFoundError` for an unknown key.
 *
 * @example
 * const { paymentInfo, nonce } = await getRequestByKey(client, { operatorAddress, key })
 */
export async function getRequestByKey(
  client: Client,
  parameters: GetRequestByKeyParameters,
): Promise<RefundRequest> {
  const { operatorAddress } = parameters
  const key = parseInput(hexSchema(32), parameters.key, 'request key')
  const deployment = deploymentOf(client, parameters)

  const exists =
    (await readDisputeByKey(client, operatorAddress, key)).status !== RequestStatus.None
  const log =
    exists && (await findNewestLog(client, deployment, requestedFilter(operatorAddress, { key })))
  if (!log) throw new NotFoundError(`Operator ${operatorAddress} has no refund request ${key}.`)
  return requestOfLog(client, deployment, log)
}
