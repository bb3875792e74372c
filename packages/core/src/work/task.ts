import {
  type Address,
  decodeAbiParameters,
  encodeAbiParameters,
  type Hash,
  type Hex,
  pad,
  parseAbiParameters,
} from 'viem'
import * as z from 'zod'
import type { WorkDeployment } from '../chain/deployment.js'
import { hexSchema } from '../schema.js'
import { gitCommitSchema, MAX_HOST_LENGTH, MAX_HOSTS } from './git.js'

/** A git commit by its full hash, 40 or 64 hex digits, and the URLs of repositories that have it. */
export type GitCommit = { hash: string; hosts: readonly string[] }

/** What a sponsor asks for. Its text comes from a stranger: escape it wherever you show it. */
export type Task =
  | { kind: 'bounty'; tests: GitCommit }
  | { kind: 'job'; query: string }
  | { kind: 'hashLock'; hash: Hash }

export type TaskKind = Task['kind']

export const textSchema = (maxBytes: number): z.ZodType<string, string> =>
  z
    .string()
    .min(1)
    .refine(
      (text) => new TextEncoder().encode(text).length <= maxBytes,
      `must be at most ${maxBytes} bytes`,
    )

/** What others put on chain may list hosts that are no use, beside one that is. */
const listedCommitSchema = gitCommitSchema.extend({
  hosts: z.array(textSchema(MAX_HOST_LENGTH)).min(1).max(MAX_HOSTS),
})

export const taskSchema = z.discriminatedUnion('kind', [
  z.object({ kind: z.literal('bounty'), tests: gitCommitSchema }),
  z.object({ kind: z.literal('job'), query: textSchema(12_288) }),
  z.object({ kind: z.literal('hashLock'), hash: hexSchema(32) }),
])

const testsAbi = parseAbiParameters('bytes32, uint8, string[]')
export const stringAbi = parseAbiParameters('string')

export function statementOf(contracts: WorkDeployment, kind: TaskKind): Address {
  const { commitObligation, dockerResultStatement, hashLockArbiter } = contracts
  return { bounty: commitObligation, job: dockerResultStatement, hashLock: hashLockArbiter }[kind]
}

export function kindOf(contracts: WorkDeployment, statement: Address): TaskKind | undefined {
  return (['bounty', 'job', 'hashLock'] as const).find(
    (kind) => statementOf(contracts, kind) === statement,
  )
}

/** The contracts' form of a commit hash: 32 bytes, and 0 for SHA-1 or 1 for SHA-256. */
export function packCommitHash(hash: string): [Hash, number] {
  return [pad(`0x${hash}`, { dir: 'right' }), hash.length === 40 ? 0 : 1]
}

export function unpackCommitHash(packed: Hash, algorithm: number): string | undefined {
  if (algorithm === 1) return packed.slice(2)
  return algorithm === 0 && /0{24}$/.test(packed) ? packed.slice(2, 42) : undefined
}

/** A task as its statement contract's `getDemandAbi` describes it. */
export function encodeTask(task: Task): Hex {
  if (task.kind === 'hashLock') return task.hash
  if (task.kind === 'job') return encodeAbiParameters(stringAbi, [task.query])
  return encodeAbiParameters(testsAbi, [...packCommitHash(task.tests.hash), task.tests.hosts])
}

/** Nothing, if the bytes are not such a task. */
export function decodeTask(kind: TaskKind, data: Hex): Task | undefined {
  try {
    if (kind === 'hashLock') return taskSchema.parse({ kind, hash: data })
    if (kind === 'job')
      return taskSchema.parse({ kind, query: decodeAbiParameters(stringAbi, data)[0] })

    const [packed, algorithm, hosts] = decodeAbiParameters(testsAbi, data)
    const tests = listedCommitSchema.parse({ hash: unpackCommitHash(packed, algorithm), hosts })
    return { kind, tests }
  } catch {
    return undefined
  }
}
