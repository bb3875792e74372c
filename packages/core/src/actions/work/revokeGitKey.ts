import { type Client, encodeFunctionData, type Hash } from 'viem'
import * as z from 'zod'
import type { DeploymentParameter } from '../../chain/context.js'
import { sendCall } from '../../chain/send.js'
import { gitIdentityRegistryAbi as abi } from '../../generated/abis.js'
import { parseInput } from '../../schema.js'
import { contractsOf } from '../../work/contracts.js'

export type RevokeGitKeyParameters = DeploymentParameter & { index: number }

/**
 * Revokes one of the caller's keys. It still counts for what was revealed before.
 *
 * @example
 * await revokeGitKey(walletClient, { index: 0 })
 */
export async function revokeGitKey(
  client: Client,
  parameters: RevokeGitKeyParameters,
): Promise<Hash> {
  const index = BigInt(parseInput(z.int().min(0), parameters.index, 'index'))
  const to = contractsOf(client, parameters).gitIdentityRegistry
  const data = encodeFunctionData({ abi, functionName: 'revoke', args: [index] })
  return (await sendCall(client, { to, data })).transactionHash
}
