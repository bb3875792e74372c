import { type Address, type Client, encodeDeployData, type Hash, type Hex } from 'viem'
import { estimateGas } from 'viem/actions'
import { ContractError, findRevertData } from '../errors/contract.js'
import { andConditionAbi, attestationConditionAbi, orConditionAbi } from '../generated/abis.js'
import { bytecode } from '../generated/bytecode.js'
import { deployOnce, initCodeOf } from './create2.js'

export type DeployConditionParameters =
  /** 1 to 10 conditions. */
  | { kind: 'and' | 'or'; conditions: readonly Address[] }
  | { kind: 'not'; condition: Address }
  /** Met when this account acts. */
  | { kind: 'staticAddress'; account: Address }
  /** Met when the payer holds a live attestation, which anyone has linked with the condition's `link(uid)`. */
  | { kind: 'attestation'; eas: Address; schema: Hash; attester: Address }

/**
 * Deploys a condition for an operator's terms, unless the same one exists already.
 *
 * @example
 * const authorizeCondition = await deployCondition(walletClient, { kind: 'attestation', eas, schema, attester })
 */
export async function deployCondition(
  client: Client,
  parameters: DeployConditionParameters,
): Promise<Address> {
  const data = creationCode(parameters)
  // The CREATE2 proxy drops a constructor's error, and a plain creation keeps it.
  await estimateGas(client, { data, prepare: false }).catch((cause: unknown) => {
    const revertData = findRevertData(cause)
    throw revertData ? new ContractError(revertData, { cause }) : cause
  })
  return (await deployOnce(client, data)).address
}

function creationCode(parameters: DeployConditionParameters): Hex {
  switch (parameters.kind) {
    case 'and':
      return encodeDeployData({
        abi: andConditionAbi,
        bytecode: bytecode.AndCondition,
        args: [parameters.conditions],
      })
    case 'or':
      return encodeDeployData({
        abi: orConditionAbi,
        bytecode: bytecode.OrCondition,
        args: [parameters.conditions],
      })
    case 'not':
      return initCodeOf('NotCondition', parameters.condition)
    case 'staticAddress':
      return initCodeOf('StaticAddressCondition', parameters.account)
    case 'attestation':
      return encodeDeployData({
        abi: attestationConditionAbi,
        bytecode: bytecode.AttestationCondition,
        args: [parameters.eas, parameters.schema, parameters.attester],
      })
  }
}
