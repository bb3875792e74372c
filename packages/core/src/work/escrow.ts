import {
  type Address,
  type Client,
  decodeEventLog,
  encodeEventTopics,
  type Hash,
  type Hex,
} from 'viem'
import { readContract } from 'viem/actions'
import type { WorkDeployment } from '../chain/deployment.js'
import type { LogFilter, MinedLog } from '../chain/logs.js'
import { getChainTime } from '../chain/time.js'
import { erc20EscrowObligationAbi as abi } from '../generated/abis.js'
import { type Panel, panelsOf } from './demand.js'
import { decodeTask, kindOf, type Task, type TaskKind } from './task.js'

/** `open` until the deadline, `judging` in the verdict window, then `ended` until the reward leaves. */
export const ESCROW_STATUSES = ['open', 'judging', 'ended', 'paid', 'reclaimed'] as const
export type EscrowStatus = (typeof ESCROW_STATUSES)[number]

/** A reward and its terms. Times are in Unix seconds, and amounts in the token's smallest unit. */
export type Escrow = {
  escrowUid: Hash
  status: EscrowStatus
  sponsor: Address
  token: Address
  amount: bigint
  bond: bigint
  deadline: number
  verdictDeadline: number
  confirmable: boolean
  statement: Address
  arbiter: Address
  demand: Hex
  /** Absent for a statement contract that is not ours. */
  kind: TaskKind | undefined
  /** Absent if the demand cannot be decoded. */
  task: Task | undefined
  /** The oracles that the demand names: one panel, unless arbiters are combined. */
  panels: Panel[]
  blockNumber: bigint
}

const closedStatuses: Partial<Record<number, EscrowStatus>> = { 2: 'paid', 3: 'reclaimed' }

export function createdFilter(contracts: WorkDeployment, escrowUid?: Hash): LogFilter {
  const args = { escrowUid: escrowUid ?? null }
  return {
    address: contracts.escrowObligation,
    topics: encodeEventTopics({ abi, eventName: 'EscrowCreated', args }),
  }
}

/** The escrow that a log announced, as it is now. */
export async function escrowOfLog(
  client: Client,
  contracts: WorkDeployment,
  log: MinedLog,
): Promise<Escrow> {
  const { escrowUid, demand } = decodeEventLog({ abi, eventName: 'EscrowCreated', ...log }).args
  const read = { address: contracts.escrowObligation, abi, args: [escrowUid] } as const
  const [[sponsor, { demandHash: _, ...terms }], state, now] = await Promise.all([
    readContract(client, { ...read, functionName: 'getTerms' }),
    readContract(client, { ...read, functionName: 'getState' }),
    getChainTime(client),
  ])

  const verdictDeadline = terms.deadline + state.verdictSeconds
  const stage = now < terms.deadline ? 'open' : now < verdictDeadline ? 'judging' : 'ended'
  const kind = kindOf(contracts, terms.statement)
  const panels = panelsOf(contracts, kind, terms.arbiter, demand)
  const isHashLock = kind === 'hashLock' && terms.arbiter === contracts.hashLockArbiter
  return {
    escrowUid,
    status: closedStatuses[state.status] ?? stage,
    sponsor,
    ...terms,
    verdictDeadline,
    demand,
    kind,
    task: isHashLock ? decodeTask(kind, demand) : panels[0]?.task,
    panels,
    blockNumber: log.blockNumber,
  }
}
