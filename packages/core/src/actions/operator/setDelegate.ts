import { type Address, type Client, encodeFunctionData, type Hash, type Hex } from 'viem'
import { readContract } from 'viem/actions'
import { accountOf, type DeploymentParameter } from '../../chain/context.js'
import { marketplaceOperatorAbi as abi } from '../../generated/abis.js'
import { signOperatorAction } from '../../signing/consent.js'
import { type RelayParameter, submit } from '../../signing/submit.js'

export type SetDelegateParameters = DeploymentParameter &
  RelayParameter & { operatorAddress: Address; delegate: Address; allowed: boolean }

/**
 * Lets a hot key refund the merchant's held payments and file evidence on one operator, or stops it.
 *
 * @example
 * await setDelegate(walletClient, { operatorAddress, delegate, allowed: true })
 */
export async function setDelegate(
  client: Client,
  parameters: SetDelegateParameters,
): Promise<Hash> {
  const call = { to: parameters.operatorAddress, data: await encode(client, parameters) }
  return (await submit(client, call, parameters.relay)).transactionHash
}

async function encode(client: Client, parameters: SetDelegateParameters): Promise<Hex> {
  const { operatorAddress, delegate, allowed, relay } = parameters
  if (!relay)
    return encodeFunctionData({ abi, functionName: 'setDelegate', args: [delegate, allowed] })

  const revision = await readContract(client, {
    address: operatorAddress,
    abi,
    functionName: 'delegateRevision',
    args: [accountOf(client).address],
  })
  const consent = await signOperatorAction(client, parameters, 'SetDelegate', {
    delegate,
    allowed,
    revision,
  })
  return encodeFunctionData({
    abi,
    functionName: 'setDelegateBySig',
    args: [delegate, allowed, consent],
  })
}
