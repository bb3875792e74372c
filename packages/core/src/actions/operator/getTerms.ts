import type { Address, Client } from 'viem'
import { getCode, readContract } from 'viem/actions'
import { type DeploymentParameter, deploymentOf } from '../../chain/context.js'
import { InvalidInputError } from '../../errors/base.js'
import { ContractError, findRevertData } from '../../errors/contract.js'
import { operatorFactoryAbi } from '../../generated/abis.js'
import { type OperatorTerms, operatorKinds } from '../../payment/terms.js'

export type GetTermsParameters = DeploymentParameter & { operatorAddress: Address }

/**
 * Proves that an operator is genuine, and reads its terms. It asks the factory and never the operator, and
 * throws `NotGenuineError` for any other address.
 *
 * @example
 * const { arbiter, escrowPeriodSeconds } = await getTerms(client, { operatorAddress })
 */
export async function getTerms(
  client: Client,
  parameters: GetTermsParameters,
): Promise<OperatorTerms> {
  const { operatorAddress } = parameters
  const { operatorFactory, chainId } = deploymentOf(client, parameters)

  const [index, terms] = await readContract(client, {
    address: operatorFactory,
    abi: operatorFactoryAbi,
    functionName: 'describe',
    args: [operatorAddress],
  }).catch(async (cause: unknown) => {
    const data = findRevertData(cause)
    if (data) throw new ContractError(data, { cause })
    if (await getCode(client, { address: operatorFactory })) throw cause
    throw new InvalidInputError(`The RPC's chain has no operator factory at ${operatorFactory}.`, {
      details: `Check that the RPC serves chain ${chainId}, and that the address book is its own.`,
    })
  })

  const kind = operatorKinds[index]
  if (!kind)
    throw new InvalidInputError(
      `Operator ${operatorAddress} is of a kind that needs a newer Recourse.`,
    )
  return {
    ...terms,
    operatorAddress,
    kind,
    feeBps: terms.operatorFeeBps + terms.protocolFeeBps + terms.arbiterFeeBps,
  }
}
