import { type Client, encodeFunctionData, type Hash } from 'viem'
import * as z from 'zod'
import type { DeploymentParameter } from '../../chain/context.js'
import { sendCall } from '../../chain/send.js'
import { gitIdentityRegistryAbi as abi } from '../../generated/abis.js'
import { parseInput } from '../../schema.js'
import { contractsOf } from '../../work/contracts.js'
import { textSchema } from '../../work/task.js'
import { type GitKey, KEY_KINDS } from './getGitKeys.js'

const publicText = textSchema(16_384).refine(
  (text) => !text.includes('PRIVATE KEY'),
  'holds a private key, which would be published',
)
const schema = z.object({ kind: z.enum(KEY_KINDS), publicKey: publicText, proof: publicText })

export type RegisterGitKeyParameters = DeploymentParameter & { key: GitKey }

/**
 * Registers a key that signs the caller's commits. `proveKey` in @recourse/oracle makes the proof.
 *
 * @example
 * const { challenge } = await getGitKeys(client, { account })
 * await registerGitKey(walletClient, { key: await proveKey({ path, challenge }) })
 */
export async function registerGitKey(
  client: Client,
  parameters: RegisterGitKeyParameters,
): Promise<Hash> {
  const { kind, publicKey, proof } = parseInput(schema, parameters.key, 'key')
  const args = [KEY_KINDS.indexOf(kind), publicKey, proof] as const
  const to = contractsOf(client, parameters).gitIdentityRegistry
  const data = encodeFunctionData({ abi, functionName: 'register', args })
  return (await sendCall(client, { to, data })).transactionHash
}
