import { type Address, type Client, decodeEventLog, encodeEventTopics, type Hash } from 'viem'
import { getBlockNumber, readContract } from 'viem/actions'
import type { WorkDeployment } from '../chain/deployment.js'
import { fetchKnownLogs } from '../chain/known-logs.js'
import { type LogFilter, type MinedLog, scanLogs } from '../chain/logs.js'
import { NotFoundError } from '../errors/base.js'
import { erc20EscrowObligationAbi as abi, commitObligationAbi } from '../generated/abis.js'
import { easAbi } from './contracts.js'
import type { Escrow } from './escrow.js'
import { decodeSolution, type Solution } from './solution.js'

export type Verdict = 'pending' | 'pass' | 'fail'

/** A reveal, as its event tells it. A lower `rank` committed earlier. */
export type Reveal = {
  escrowUid: Hash
  fulfillmentUid: Hash
  solver: Address
  rank: bigint
  blockNumber: bigint
}

export type Fulfillment = Reveal & {
  /** The arbiter's. */
  verdict: Verdict
  /** Absent for a statement contract that is not ours. */
  solution: Solution | undefined
}

export const toVerdict = (value: number): Verdict =>
  value === 1 ? 'pass' : value === 2 ? 'fail' : 'pending'

export function revealedFilter(
  contracts: WorkDeployment,
  only: { escrowUid?: Hash; fulfillmentUid?: Hash; solver?: Address | undefined } = {},
): LogFilter {
  const { escrowUid = null, fulfillmentUid = null, solver = null } = only
  const args = { escrowUid, fulfillmentUid, solver }
  return {
    address: contracts.escrowObligation,
    topics: encodeEventTopics({ abi, eventName: 'Revealed', args }),
  }
}

export function revealOfLog(log: MinedLog): Reveal {
  const { args } = decodeEventLog({ abi, eventName: 'Revealed', ...log })
  return { ...args, blockNumber: log.blockNumber }
}

/** An escrow's reveals, or one solver's, in the order of their commitments. */
export async function readReveals(
  client: Client,
  contracts: WorkDeployment,
  { escrowUid, blockNumber: fromBlock }: Escrow,
  solver?: Address,
): Promise<Reveal[]> {
  const filter = revealedFilter(contracts, { escrowUid, solver })
  const range = { fromBlock, toBlock: await getBlockNumber(client, { cacheTime: 0 }) }

  const reveals: Reveal[] = []
  for await (const { logs } of scanLogs(client, filter, range, 'oldestFirst'))
    reveals.push(...logs.map(revealOfLog))
  return reveals.sort((a, b) => Number(a.rank - b.rank))
}

export async function readFulfillment(
  client: Client,
  contracts: WorkDeployment,
  { escrowUid, demand, kind }: Escrow,
  reveal: Reveal,
): Promise<Fulfillment> {
  const [verdict, { data }, hosts] = await Promise.all([
    readContract(client, {
      address: contracts.escrowObligation,
      abi,
      functionName: 'getVerdict',
      args: [escrowUid, reveal.fulfillmentUid, demand],
    }),
    readContract(client, {
      address: contracts.eas,
      abi: easAbi,
      functionName: 'getAttestation',
      args: [reveal.fulfillmentUid],
    }),
    kind === 'bounty' ? readHosts(client, contracts, reveal) : [],
  ])
  return {
    ...reveal,
    verdict: toVerdict(verdict),
    solution: kind && decodeSolution(kind, data, hosts),
  }
}

async function readHosts(
  client: Client,
  { commitObligation: address }: WorkDeployment,
  { fulfillmentUid, blockNumber }: Reveal,
): Promise<readonly string[]> {
  const event = { abi: commitObligationAbi, eventName: 'HostsListed' } as const
  const [log] = await fetchKnownLogs(
    client,
    { address, topics: encodeEventTopics({ ...event, args: { fulfillmentUid } }) },
    blockNumber,
  )
  if (log) return decodeEventLog({ ...event, ...log }).args.hosts
  throw new NotFoundError(`The RPC has no event with the hosts of fulfillment ${fulfillmentUid}.`)
}
