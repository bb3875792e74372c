import {
  decodeAbiParameters,
  encodeAbiParameters,
  encodeFunctionData,
  type Hash,
  type Hex,
  keccak256,
  parseAbiParameters,
} from 'viem'
import * as z from 'zod'
import {
  commitObligationAbi,
  dockerResultStatementAbi,
  hashLockArbiterAbi,
} from '../generated/abis.js'
import { hexSchema } from '../schema.js'
import { gitCommitSchema } from './git.js'
import {
  type GitCommit,
  packCommitHash,
  stringAbi,
  type TaskKind,
  textSchema,
  unpackCommitHash,
} from './task.js'

/** What a solver hands in. Its text comes from a stranger: escape it wherever you show it. */
export type Solution =
  | { kind: 'bounty'; commit: GitCommit }
  | { kind: 'job'; resultCid: string }
  | { kind: 'hashLock'; preimage: Hex }

export const solutionSchema = z.discriminatedUnion('kind', [
  z.object({ kind: z.literal('bounty'), commit: gitCommitSchema }),
  z.object({ kind: z.literal('job'), resultCid: textSchema(128) }),
  z.object({ kind: z.literal('hashLock'), preimage: hexSchema(0, 256) }),
])

const commitAbi = parseAbiParameters('bytes32, uint8, bytes32')
const hostsAbi = parseAbiParameters('string[]')
const bytesAbi = parseAbiParameters('bytes')

/** The data of the attestation that a solution becomes. */
export function encodeSolution(solution: Solution): Hex {
  if (solution.kind === 'job') return encodeAbiParameters(stringAbi, [solution.resultCid])
  if (solution.kind === 'hashLock') return encodeAbiParameters(bytesAbi, [solution.preimage])

  const { hash, hosts } = solution.commit
  const hostsHash = keccak256(encodeAbiParameters(hostsAbi, [hosts]))
  return encodeAbiParameters(commitAbi, [...packCommitHash(hash), hostsHash])
}

/** For data that one of our statement contracts attested. A commit's `hosts` are in its event. */
export function decodeSolution(kind: TaskKind, data: Hex, hosts: readonly string[]): Solution {
  if (kind === 'job') return { kind, resultCid: decodeAbiParameters(stringAbi, data)[0] }
  if (kind === 'hashLock') return { kind, preimage: decodeAbiParameters(bytesAbi, data)[0] }

  const [packed, algorithm] = decodeAbiParameters(commitAbi, data)
  return { kind, commit: { hash: unpackCommitHash(packed, algorithm) ?? '', hosts } }
}

export function encodeReveal(solution: Solution, escrowUid: Hash, salt: Hash): Hex {
  const functionName = 'makeStatement'
  if (solution.kind === 'job') {
    const args = [{ resultCID: solution.resultCid }, escrowUid, salt] as const
    return encodeFunctionData({ abi: dockerResultStatementAbi, functionName, args })
  }
  if (solution.kind === 'hashLock') {
    const args = [solution.preimage, escrowUid, salt] as const
    return encodeFunctionData({ abi: hashLockArbiterAbi, functionName, args })
  }

  const [commitHash, commitAlgo] = packCommitHash(solution.commit.hash)
  const args = [{ commitHash, commitAlgo, hosts: solution.commit.hosts }, escrowUid, salt] as const
  return encodeFunctionData({ abi: commitObligationAbi, functionName, args })
}
