import { type Client, encodeFunctionData, type Hash } from 'viem'
import { sendCall } from '../../chain/send.js'
import { marketplaceOperatorAbi as abi } from '../../generated/abis.js'
import { type OperatorTokenParameters, tokenOf } from './getAccruedFees.js'

export type DistributeFeesParameters = OperatorTokenParameters

/**
 * Sends each recipient their accrued fees. Anyone may call it. A share that the token refuses stays accrued.
 *
 * @example
 * await distributeFees(walletClient, { operatorAddress })
 */
export async function distributeFees(
  client: Client,
  parameters: DistributeFeesParameters,
): Promise<Hash> {
  const data = encodeFunctionData({
    abi,
    functionName: 'distributeFees',
    args: [tokenOf(client, parameters)],
  })
  return (await sendCall(client, { to: parameters.operatorAddress, data })).transactionHash
}
