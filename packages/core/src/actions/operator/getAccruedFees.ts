import type { Address, Client } from 'viem'
import { readContract } from 'viem/actions'
import { getChainConfig } from '../../chain/config.js'
import { type DeploymentParameter, deploymentOf } from '../../chain/context.js'
import { marketplaceOperatorAbi as abi } from '../../generated/abis.js'

export type OperatorTokenParameters = DeploymentParameter & {
  operatorAddress: Address
  /** Default: the chain's USDC. */
  token?: Address | undefined
}

export type GetAccruedFeesParameters = OperatorTokenParameters
export type AccruedFees = { operator: bigint; protocol: bigint; arbiter: bigint }

/**
 * What `distributeFees` would send to each recipient now.
 *
 * @example
 * const { protocol } = await getAccruedFees(client, { operatorAddress })
 */
export async function getAccruedFees(
  client: Client,
  parameters: GetAccruedFeesParameters,
): Promise<AccruedFees> {
  const [operator, protocol, arbiter] = await readContract(client, {
    address: parameters.operatorAddress,
    abi,
    functionName: 'getAccruedFees',
    args: [tokenOf(client, parameters)],
  })
  return { operator, protocol, arbiter }
}

export function tokenOf(client: Client, parameters: OperatorTokenParameters): Address {
  return parameters.token ?? getChainConfig(deploymentOf(client, parameters).chainId).usdc.address
}
