import type { Deployment } from '@recourse/core'
import { type GitCommit, getGitKeys } from '@recourse/core/work'
import type { Address, Client } from 'viem'
import { getBlockNumber } from 'viem/actions'
import { withCommit } from '../git/fetch.js'
import { type SignatureCheck, verifyCommitSignature } from '../git-signatures/verify.js'
import { type BountyOptions, remoteOf } from './verify.js'

type KeysParameters = { deployment?: Deployment | undefined; account: Address }

/** The keys that counted in a block, or that count now. Oracles go by the reveal's block, so that they always agree. */
export async function getSigner(client: Client, parameters: KeysParameters, block?: bigint) {
  // A node that lags behind the block must refuse, and not answer that there is no key. Few keep old state.
  const head = await getBlockNumber(client, { cacheTime: 0 })
  const blockNumber = block !== undefined && block > head ? block : head
  const { keys, challenge } = await getGitKeys(client, { ...parameters, blockNumber })
  const counted = keys.filter(({ registeredInBlock: from, revokedInBlock: until }) =>
    block === undefined ? until === undefined : from <= block && (until ?? block + 1n) > block,
  )
  return { keys: counted, challenge }
}

export type CheckSignatureParameters = KeysParameters &
  Omit<BountyOptions, 'engine'> & { commit: GitCommit }

/**
 * Fetches a commit, and says whether an oracle would accept its signature as this account's.
 *
 * @example
 * const { verified } = await checkSignature(publicClient, { account, commit })
 */
export async function checkSignature(
  client: Client,
  parameters: CheckSignatureParameters,
): Promise<SignatureCheck> {
  const { keys, challenge } = await getSigner(client, parameters)
  return withCommit({ ...parameters.commit, ...remoteOf(parameters) }, (commit) =>
    verifyCommitSignature(commit, keys, challenge),
  )
}
