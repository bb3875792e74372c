import { type Client, encodeFunctionData, type Hash } from 'viem'
import type { DeploymentParameter } from '../../chain/context.js'
import { sendCall } from '../../chain/send.js'
import { trustedOracleArbiterAbi as abi } from '../../generated/abis.js'
import { fetchUrlSchema, parseInput } from '../../schema.js'
import { contractsOf } from '../../work/contracts.js'

export type SetOracleUrlParameters = DeploymentParameter & { url: string }

/**
 * Publishes the caller's URL as an oracle, of at most 256 bytes.
 *
 * @example
 * await setOracleUrl(walletClient, { url: 'https://oracle.example.com' })
 */
export async function setOracleUrl(
  client: Client,
  parameters: SetOracleUrlParameters,
): Promise<Hash> {
  const url = parseInput(fetchUrlSchema.max(256), parameters.url, 'url')
  const to = contractsOf(client, parameters).trustedOracleArbiter
  const data = encodeFunctionData({ abi, functionName: 'setUrl', args: [url] })
  return (await sendCall(client, { to, data })).transactionHash
}
