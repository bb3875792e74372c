import type { Client } from 'viem'
import { getBlock, getBlockNumber } from 'viem/actions'
import { max, min } from '../bigint.js'
import { findBlockAt } from './find-block.js'
import { type LogFilter, type MinedLog, scanLogs } from './logs.js'
import { MAX_LAG_MS } from './rpc/lag.js'
import { sleep } from './time.js'

export type WatchParameters = {
  /** Default: the block after the current one. */
  fromBlock?: bigint | undefined
  /** In milliseconds. Default: the client's. */
  pollingInterval?: number | undefined
  /** Told of RPC failures and of errors in your callback. The watch goes on, and loses nothing to the RPC. */
  onError?: ((error: unknown) => void) | undefined
}

export type Unwatch = () => void

/**
 * Hands each new log to `deliver` once, in order. If `toItem` fails, that log is tried again. A node that lags cuts
 * its answer short and says nothing, so a block is read again until every node must have it.
 */
export function followLogs<Item>(
  client: Client,
  parameters: WatchParameters,
  filter: LogFilter,
  toItem: (log: MinedLog) => Promise<Item | undefined>,
  deliver: (item: Item) => unknown,
): Unwatch {
  const { pollingInterval = client.pollingInterval, onError = () => {} } = parameters
  let fromBlock = parameters.fromBlock
  let watching = true
  /** The logs that were delivered from blocks that will be read again, with their blocks. */
  const delivered = new Map<string, bigint>()
  /** Heads and when they were seen, oldest first. Every node has the first. */
  const heads: { number: bigint; at: number }[] = []

  /** Takes note of a head, and returns the last block that every node has by now. */
  async function settledBlock(head: bigint, start: bigint): Promise<bigint> {
    if (heads.length === 0)
      heads.push({ number: start > head ? head : await blockBeforeLag(client), at: 0 })
    const now = Date.now()
    if (heads.every(({ number }) => number < head)) heads.push({ number: head, at: now })
    while ((heads[1]?.at ?? now) <= now - MAX_LAG_MS) heads.shift()
    return heads[0]?.number ?? head
  }

  async function poll(): Promise<void> {
    const toBlock = await getBlockNumber(client, { cacheTime: 0 })
    fromBlock ??= toBlock + 1n
    const settled = await settledBlock(toBlock, fromBlock)

    for await (const { logs, reached } of scanLogs(
      client,
      filter,
      { fromBlock, toBlock },
      'oldestFirst',
    )) {
      const fresh = logs.filter((log) => !delivered.has(idOf(log)))
      const items: (Item | undefined)[] = []
      for (const log of fresh) items.push(await toItem(log))

      fromBlock = max(fromBlock, min(reached, settled) + 1n)
      for (const log of fresh) delivered.set(idOf(log), log.blockNumber)
      for (const [id, block] of delivered) if (block < fromBlock) delivered.delete(id)

      for (const item of items) {
        if (watching && item !== undefined) await Promise.resolve(item).then(deliver).catch(onError)
      }
      if (!watching) return
    }
  }

  void (async () => {
    while (watching) {
      await poll().catch((error: unknown) => watching && onError(error))
      if (watching) await sleep(pollingInterval)
    }
  })()

  return () => {
    watching = false
  }
}

function idOf({ transactionHash, logIndex }: MinedLog): string {
  return `${transactionHash} ${logIndex}`
}

async function blockBeforeLag(client: Client): Promise<bigint> {
  const { timestamp } = await getBlock(client, { blockTag: 'latest' })
  return findBlockAt(client, Number(timestamp) - MAX_LAG_MS / 1000)
}
