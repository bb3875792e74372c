import { trustedOracleArbiterAbi as abi } from '@recourse/core'
import { scanLogs } from '@recourse/core/internal/chain'
import { encodeTask } from '@recourse/core/internal/work'
import type { Escrow, Task } from '@recourse/core/work'
import { type Address, encodeEventTopics, parseEventLogs } from 'viem'
import { getBlockNumber } from 'viem/actions'
import type { OracleContext } from './context.js'

/** What an escrow asks of this oracle, and who else it asks. */
export type Assignment = { task: Exclude<Task, { kind: 'hashLock' }>; peers: Address[] }

/** Nothing if the escrow does not name this oracle, and a refusal if its demand cannot be answered. */
export function assignmentOf(
  { panels }: Escrow,
  oracle: Address,
): Assignment | { refusal: string } | undefined {
  const own = panels.filter(({ oracles }) => oracles.includes(oracle))
  const [first] = own
  if (!first) return undefined

  const { task } = first
  if (!task || task.kind === 'hashLock')
    return { refusal: 'Its demand cannot be decoded as a bounty or a job.' }
  // One vote counts on every panel, so it must not answer a question that was never judged.
  if (own.some((panel) => !panel.task || encodeTask(panel.task) !== encodeTask(task)))
    return { refusal: 'Its demand asks this oracle several different things.' }

  const named = new Set(panels.flatMap(({ oracles }) => oracles))
  return { task, peers: [...named].filter((other) => other !== oracle) }
}

/** Why the operator's terms rule an escrow out for now. A fee can be added, and terms can change. */
export async function findDeclineReason(
  context: OracleContext,
  escrow: Escrow,
): Promise<string | undefined> {
  const { sponsors, minFee } = context
  if (sponsors && !sponsors.includes(escrow.sponsor))
    return `This oracle does not work for ${escrow.sponsor}.`
  if (!minFee) return undefined

  const fee = escrow.token === minFee.token ? await fundedFee(context, escrow) : 0n
  return fee < minFee.amount
    ? `This oracle asks for a fee of ${minFee.amount} units of ${minFee.token}, and has ${fee}.`
    : undefined
}

/** Earned or not: one fee pays for all of an escrow's fulfillments. */
async function fundedFee(
  { publicClient, contracts, oracle }: OracleContext,
  { escrowUid, blockNumber: fromBlock }: Escrow,
): Promise<bigint> {
  const event = { abi, eventName: 'FeeFunded' } as const
  const filter = {
    address: contracts.trustedOracleArbiter,
    topics: encodeEventTopics({ ...event, args: { escrowUid, oracle } }),
  }
  const range = { fromBlock, toBlock: await getBlockNumber(publicClient, { cacheTime: 0 }) }

  let total = 0n
  for await (const { logs } of scanLogs(publicClient, filter, range, 'oldestFirst'))
    for (const { args } of parseEventLogs({ ...event, logs })) total += args.amount
  return total
}
