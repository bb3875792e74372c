import { type Deployment, isContractError } from '@recourse/core'
import { type MinedLog, scanLogs } from '@recourse/core/internal/chain'
import { createTermsCache } from '@recourse/core/internal/payment'
import { type Address, type Client, isAddressEqual } from 'viem'
import { getBlock } from 'viem/actions'
import type { Db } from '../database/database.js'
import { type DecodedEvent, decodeEscrowEvents, decodeOperatorEvents, topics } from './decode.js'
import { indexedOperators } from './event-queries.js'
import type { DatedEvent } from './writer.js'

export type BlockRange = { from: number; to: number }

const ADDRESSES_PER_QUERY = 100

/** Returns a function that reads the events of genuine operators' payments, in the chain's order. */
export function createEventReader(
  db: Db,
  client: Client,
  deployment: Deployment,
): (range: BlockRange, signal: AbortSignal) => Promise<DatedEvent[]> {
  const { chainId, escrow } = deployment
  const termsOf = createTermsCache(client, deployment)
  const isOnEscrow = ({ address }: MinedLog): boolean => isAddressEqual(address, escrow)

  async function logsOf(
    addresses: Address[],
    { from, to }: BlockRange,
    signal: AbortSignal,
  ): Promise<MinedLog[]> {
    const all: MinedLog[][] = []
    const range = { fromBlock: BigInt(from), toBlock: BigInt(to) }
    for (let start = 0; start < addresses.length; start += ADDRESSES_PER_QUERY) {
      const address = addresses.slice(start, start + ADDRESSES_PER_QUERY)
      const filter = { address, topics: [topics] }
      for await (const { logs } of scanLogs(client, filter, range, 'oldestFirst')) {
        signal.throwIfAborted()
        all.push(logs)
      }
    }
    return all.flat()
  }

  async function isGenuine(operator: Address): Promise<boolean> {
    try {
      return Boolean(await termsOf(operator))
    } catch (error) {
      if (isContractError(error, 'NotGenuine')) return false
      throw error
    }
  }

  /** Most nodes put the time in the log. */
  async function dated(decodedEvents: DecodedEvent[]): Promise<DatedEvent[]> {
    const times = new Map<bigint, bigint>()
    for (const { blockNumber, blockTimestamp } of decodedEvents.map(({ log }) => log)) {
      if (!times.has(blockNumber))
        times.set(
          blockNumber,
          blockTimestamp || (await getBlock(client, { blockNumber })).timestamp,
        )
    }
    return decodedEvents.map((decodedEvent) => ({
      ...decodedEvent,
      time: Number(times.get(decodedEvent.log.blockNumber)),
    }))
  }

  return async (range, signal) => {
    const known = await indexedOperators(db, chainId)
    const logs = await logsOf([escrow, ...known], range, signal)
    const onEscrow = decodeEscrowEvents(logs.filter(isOnEscrow))

    const added: Address[] = []
    const named = new Set(onEscrow.flatMap(({ paymentInfo }) => paymentInfo?.operator ?? []))
    for (const operator of named)
      if (!known.includes(operator) && (await isGenuine(operator))) added.push(operator)

    const operators = new Set([...known, ...added])
    const decodedEvents = [
      ...onEscrow.filter(({ paymentInfo }) => !paymentInfo || operators.has(paymentInfo.operator)),
      ...decodeOperatorEvents(logs.filter((log) => !isOnEscrow(log))),
      ...decodeOperatorEvents(await logsOf(added, range, signal)),
    ]
    return dated(
      decodedEvents.sort(
        (a, b) => Number(a.log.blockNumber - b.log.blockNumber) || a.log.logIndex - b.log.logIndex,
      ),
    )
  }
}
