import type { Client, Hash } from 'viem'
import { readContract } from 'viem/actions'
import type { DeploymentParameter } from '../../chain/context.js'
import { findLogAt } from '../../chain/find-log.js'
import { NotFoundError } from '../../errors/base.js'
import { contractsOf, easAbi, parseUid } from '../../work/contracts.js'
import {
  type Fulfillment,
  readFulfillment,
  revealedFilter,
  revealOfLog,
} from '../../work/fulfillment.js'
import { getEscrow } from './getEscrow.js'

export type GetFulfillmentParameters = DeploymentParameter & { fulfillmentUid: Hash }

/**
 * A fulfillment and its verdict, from its UID alone.
 *
 * @example
 * const { verdict, escrowUid } = await getFulfillment(client, { fulfillmentUid })
 */
export async function getFulfillment(
  client: Client,
  parameters: GetFulfillmentParameters,
): Promise<Fulfillment> {
  const contracts = contractsOf(client, parameters)
  const fulfillmentUid = parseUid(parameters.fulfillmentUid, 'fulfillmentUid')
  const { refUID: escrowUid, time } = await readContract(client, {
    address: contracts.eas,
    abi: easAbi,
    functionName: 'getAttestation',
    args: [fulfillmentUid],
  })

  const filter = revealedFilter(contracts, { escrowUid, fulfillmentUid })
  const log = time > 0n && (await findLogAt(client, filter, time))
  if (!log) throw new NotFoundError(`There is no fulfillment ${fulfillmentUid} on this chain.`)

  const escrow = await getEscrow(client, { ...parameters, escrowUid })
  return readFulfillment(client, contracts, escrow, revealOfLog(log))
}
