import { type Client, encodeFunctionData, erc20Abi, type Hash } from 'viem'
import { sendCall } from '../../chain/send.js'
import { type OperatorTokenParameters, tokenOf } from './getAccruedFees.js'
import { getTerms } from './getTerms.js'

export type SetRefundAllowanceParameters = OperatorTokenParameters & { amount: bigint }

/**
 * Sets how much of the merchant's tokens a genuine operator may use for refunds after release. This is an
 * ERC-20 approval, so the merchant pays for its gas.
 *
 * @example
 * await setRefundAllowance(walletClient, { operatorAddress, amount: 100_000_000n })
 */
export async function setRefundAllowance(
  client: Client,
  parameters: SetRefundAllowanceParameters,
): Promise<Hash> {
  const { operatorAddress } = await getTerms(client, parameters)
  const data = encodeFunctionData({
    abi: erc20Abi,
    functionName: 'approve',
    args: [operatorAddress, parameters.amount],
  })
  return (await sendCall(client, { to: tokenOf(client, parameters), data })).transactionHash
}
