import type { Client } from 'viem'
import { getBlockNumber } from 'viem/actions'
import { type LogFilter, type MinedLog, scanLogs } from './logs.js'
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

/** Hands each new log to `deliver` once, in order. If `toItem` fails, that log is tried again. */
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

  async function poll(): Promise<void> {
    const toBlock = await getBlockNumber(client, { cacheTime: 0 })
    fromBlock ??= toBlock + 1n

    for await (const { logs, reached } of scanLogs(
      client,
      filter,
      { fromBlock, toBlock },
      'oldestFirst',
    )) {
      const items: (Item | undefined)[] = []
      for (const log of logs) items.push(await toItem(log))
      fromBlock = reached + 1n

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
