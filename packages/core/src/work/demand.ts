import {
  type Address,
  decodeAbiParameters,
  encodeAbiParameters,
  type Hex,
  parseAbiParameters,
} from 'viem'
import * as z from 'zod'
import type { WorkDeployment } from '../chain/deployment.js'
import { addressSchema, hexSchema, parseInput } from '../schema.js'
import { decodeTask, encodeTask, type Task, type TaskKind, taskSchema } from './task.js'

export const MAX_DEMAND_BYTES = 16_384

/** Oracles, of whom `quorum` must pass a fulfillment. `task` is absent if what they are asked cannot be decoded. */
export type Panel = { oracles: readonly Address[]; quorum: number; task: Task | undefined }

const panelAbi = parseAbiParameters('address[], uint8, bytes')
const partsAbi = parseAbiParameters('address[], bytes[]')
/** A composite divides its gas among its parts. Past these, a panel might run out, and so could never pass anything. */
const MAX_DEPTH = 2
const MAX_NESTED_LOAD = 64

const membersSchema = z
  .object({ oracles: z.array(addressSchema).min(1).max(16), quorum: z.int().min(1) })
  .refine(({ oracles }) => new Set(oracles).size === oracles.length, 'an oracle is named twice')
  .refine(({ oracles, quorum }) => quorum <= oracles.length, 'the quorum is more than the oracles')

const partsSchema = z
  .array(z.object({ arbiter: addressSchema, demand: hexSchema(0, MAX_DEMAND_BYTES) }))
  .min(1)
  .max(8)

/**
 * A demand for TrustedOracleArbiter. The default quorum is a majority.
 *
 * @example
 * const demand = encodeOracleDemand({ task, oracles: [first, second, third] })
 */
export function encodeOracleDemand(panel: {
  task: Task
  oracles: readonly Address[]
  quorum?: number | undefined
}): Hex {
  const { oracles, quorum } = parseInput(
    membersSchema,
    { ...panel, quorum: panel.quorum ?? Math.floor(panel.oracles.length / 2) + 1 },
    'oracles',
  )
  const data = encodeTask(parseInput(taskSchema, panel.task, 'task'))
  return encodeAbiParameters(panelAbi, [oracles, quorum, data])
}

/**
 * A demand for AllArbiter or AnyArbiter.
 *
 * @example
 * const demand = encodeCompositeDemand([{ arbiter: trustedOracleArbiter, demand: oracleDemand }, ownPart])
 */
export function encodeCompositeDemand(parts: readonly { arbiter: Address; demand: Hex }[]): Hex {
  const parsed = parseInput(partsSchema, parts, 'parts')
  return encodeAbiParameters(partsAbi, [
    parsed.map(({ arbiter }) => arbiter),
    parsed.map(({ demand }) => demand),
  ])
}

/**
 * The panels in a demand whose votes can count. An arbiter of someone else's may take the same demand as
 * TrustedOracleArbiter. Only the plain encoding is read: viem would forgive stray bits on which Solidity reverts.
 */
export function panelsOf(
  contracts: WorkDeployment,
  kind: TaskKind | undefined,
  arbiter: Address,
  demand: Hex,
  { depth, shares } = { depth: 0, shares: 1 },
): Panel[] {
  try {
    if (arbiter !== contracts.allArbiter && arbiter !== contracts.anyArbiter) {
      const [oracles, quorum, data] = decodeAbiParameters(panelAbi, demand)
      if (encodeAbiParameters(panelAbi, [oracles, quorum, data]) !== demand) return []
      if (depth === MAX_DEPTH && shares * oracles.length > MAX_NESTED_LOAD) return []
      return [{ ...membersSchema.parse({ oracles, quorum }), task: kind && decodeTask(kind, data) }]
    }

    const [arbiters, demands] = decodeAbiParameters(partsAbi, demand)
    if (depth === MAX_DEPTH || arbiters.length > 8 || arbiters.length !== demands.length) return []
    if (encodeAbiParameters(partsAbi, [arbiters, demands]) !== demand) return []

    const within = { depth: depth + 1, shares: shares * arbiters.length }
    return arbiters.flatMap((part, index) =>
      panelsOf(contracts, kind, part, demands[index] ?? '0x', within),
    )
  } catch {
    return []
  }
}
