import { type Address, type Client, encodeEventTopics, parseEventLogs } from 'viem'
import { readContract } from 'viem/actions'
import type { DeploymentParameter } from '../../chain/context.js'
import { fetchKnownLogs } from '../../chain/known-logs.js'
import { NotFoundError } from '../../errors/base.js'
import { gitIdentityRegistryAbi as abi } from '../../generated/abis.js'
import { contractsOf } from '../../work/contracts.js'

/** In the registry's order. */
export const KEY_KINDS = ['ssh', 'pgp', 'x509'] as const

/** A key as it is registered. The chain has checked none of it. */
export type GitKey = {
  kind: (typeof KEY_KINDS)[number]
  /** An OpenSSH line without its comment, an armoured PGP key, or a PEM certificate. */
  publicKey: string
  /** The key's armoured signature of the registrant's challenge. */
  proof: string
}

export type RegisteredKey = GitKey & {
  index: number
  registeredInBlock: bigint
  revokedInBlock: bigint | undefined
}

export type GitKeys = {
  /** What each proof must have signed. */
  challenge: string
  keys: RegisteredKey[]
}

export type GetGitKeysParameters = DeploymentParameter & {
  account: Address
  blockNumber?: bigint | undefined
}

/**
 * All the keys that an account has registered, revoked ones included, as of `blockNumber` or of now.
 *
 * @example
 * const { keys, challenge } = await getGitKeys(client, { account })
 */
export async function getGitKeys(
  client: Client,
  parameters: GetGitKeysParameters,
): Promise<GitKeys> {
  const { account, blockNumber } = parameters
  const address = contractsOf(client, parameters).gitIdentityRegistry
  const [records, challenge] = await Promise.all([
    readContract(client, { address, abi, functionName: 'getKeys', args: [account], blockNumber }),
    readContract(client, { address, abi, functionName: 'getChallenge', args: [account] }),
  ])

  const keys: RegisteredKey[] = []
  for (const [index, { registeredInBlock, revokedInBlock }] of records.entries()) {
    const args = { account, index: BigInt(index) }
    const logs = await fetchKnownLogs(
      client,
      { address, topics: encodeEventTopics({ abi, eventName: 'KeyRegistered', args }) },
      registeredInBlock,
    )
    const event = parseEventLogs({ abi, eventName: 'KeyRegistered', logs })[0]?.args
    const kind = event && KEY_KINDS[event.kind]
    if (!kind) throw new NotFoundError(`The RPC has no event for key ${index} of ${account}.`)

    const { publicKey, proof } = event
    keys.push({
      index,
      kind,
      publicKey,
      proof,
      registeredInBlock,
      revokedInBlock: revokedInBlock || undefined,
    })
  }
  return { challenge, keys }
}
