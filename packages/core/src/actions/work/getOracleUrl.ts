import type { Address, Client } from 'viem'
import { readContract } from 'viem/actions'
import type { DeploymentParameter } from '../../chain/context.js'
import { trustedOracleArbiterAbi as abi } from '../../generated/abis.js'
import { fetchUrlSchema } from '../../schema.js'
import { contractsOf } from '../../work/contracts.js'

export type GetOracleUrlParameters = DeploymentParameter & { oracle: Address }

/**
 * Where an oracle says that it serves logs and job results, if that is an http(s) URL. It may name a private address.
 *
 * @example
 * const url = await getOracleUrl(client, { oracle })
 */
export async function getOracleUrl(
  client: Client,
  parameters: GetOracleUrlParameters,
): Promise<string | undefined> {
  const url = await readContract(client, {
    address: contractsOf(client, parameters).trustedOracleArbiter,
    abi,
    functionName: 'urlOf',
    args: [parameters.oracle],
  })
  return fetchUrlSchema.safeParse(url).data
}
