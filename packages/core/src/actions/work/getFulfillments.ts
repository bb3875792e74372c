import type { Address, Client } from 'viem'
import { contractsOf, type EscrowParameters } from '../../work/contracts.js'
import { type Fulfillment, readFulfillment, readReveals } from '../../work/fulfillment.js'
import { getEscrow } from './getEscrow.js'

export type GetFulfillmentsParameters = EscrowParameters & { solver?: Address | undefined }

/**
 * An escrow's revealed fulfillments, in the order of their commitments.
 *
 * @example
 * const winner = (await getFulfillments(client, { escrowUid })).find(({ verdict }) => verdict === 'pass')
 */
export async function getFulfillments(
  client: Client,
  parameters: GetFulfillmentsParameters,
): Promise<Fulfillment[]> {
  const contracts = contractsOf(client, parameters)
  const escrow = await getEscrow(client, parameters)

  const fulfillments: Fulfillment[] = []
  for (const reveal of await readReveals(client, contracts, escrow, parameters.solver))
    fulfillments.push(await readFulfillment(client, contracts, escrow, reveal))
  return fulfillments
}
