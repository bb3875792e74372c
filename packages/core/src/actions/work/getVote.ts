import type { Address, Client, Hash } from 'viem'
import { readContract } from 'viem/actions'
import { trustedOracleArbiterAbi as abi } from '../../generated/abis.js'
import { contractsOf, type FulfillmentParameters } from '../../work/contracts.js'
import { toVerdict } from '../../work/fulfillment.js'

export type GetVoteParameters = FulfillmentParameters & { oracle: Address }
export type Vote = { verdict: 'pass' | 'fail'; logHash: Hash }

/**
 * One oracle's vote, or nothing if it has cast none.
 *
 * @example
 * const vote = await getVote(client, { escrowUid, fulfillmentUid, oracle })
 */
export async function getVote(
  client: Client,
  parameters: GetVoteParameters,
): Promise<Vote | undefined> {
  const [value, logHash] = await readContract(client, {
    address: contractsOf(client, parameters).trustedOracleArbiter,
    abi,
    functionName: 'getVote',
    args: [parameters.escrowUid, parameters.fulfillmentUid, parameters.oracle],
  })
  const verdict = toVerdict(value)
  return verdict === 'pending' ? undefined : { verdict, logHash }
}
