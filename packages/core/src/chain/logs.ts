import { type Address, type Client, formatLog, type Log, type LogTopic, numberToHex } from 'viem'
import { min } from '../bigint.js'
import { type LogSpan, nextSpan } from './log-span.js'
import { isOutage } from './rpc/faults.js'
import { isLagging } from './rpc/lag.js'
import { sleep } from './time.js'

export type LogFilter = { address: Address | Address[]; topics: LogTopic[] }
export type MinedLog = Log<bigint, number, false>
type Range = { fromBlock: bigint; toBlock: bigint }

const MAX_WAITS = 6
const FIRST_WAIT_MS = 250

const spans = new WeakMap<Client, LogSpan | undefined>()

/**
 * Yields every matching log once, a range at a time, with the block at which that range ended.
 * RPCs word their limits in many ways, and some suggest the very range that they refused, so any
 * refusal just halves the range.
 */
export async function* scanLogs(
  client: Client,
  filter: LogFilter,
  range: Range,
  order: 'oldestFirst' | 'newestFirst',
): AsyncGenerator<{ logs: MinedLog[]; reached: bigint }> {
  let { fromBlock, toBlock } = range
  /** Half of a range that was just refused. Only one that then works says something of the RPC. */
  let narrowed: bigint | undefined

  while (fromBlock <= toBlock) {
    const left = toBlock - fromBlock + 1n
    const size = narrowed ?? min(spans.get(client)?.blocks ?? left, left)
    const start = order === 'oldestFirst' ? fromBlock : toBlock - size + 1n
    const end = start + size - 1n

    let logs: MinedLog[]
    try {
      logs = await fetchLogs(client, filter, { fromBlock: start, toBlock: end })
    } catch (error) {
      if (size === 1n || isTransient(error)) throw error
      narrowed = size / 2n
      continue
    }
    spans.set(client, nextSpan(spans.get(client), size, narrowed !== undefined))
    narrowed = undefined

    if (order === 'oldestFirst') fromBlock = end + 1n
    else toBlock = start - 1n
    yield order === 'oldestFirst'
      ? { logs, reached: end }
      : { logs: logs.reverse(), reached: start }
  }
}

/** One `eth_getLogs`, which waits out rate limits, outages and a node that lags for about 16 seconds. */
export async function fetchLogs(
  client: Client,
  filter: LogFilter,
  range: Range,
): Promise<MinedLog[]> {
  const query = {
    ...filter,
    fromBlock: numberToHex(range.fromBlock),
    toBlock: numberToHex(range.toBlock),
  }
  for (let waits = 0; ; waits++) {
    try {
      // viem's own retries would repeat a refused range three times.
      const logs = await client.request(
        { method: 'eth_getLogs', params: [query] },
        { retryCount: 0 },
      )
      return logs.map((log) => formatLog(log)).filter(isMined)
    } catch (error) {
      if (waits === MAX_WAITS || !isTransient(error)) throw error
      await sleep(FIRST_WAIT_MS * 2 ** waits)
    }
  }
}

function isMined(log: Log): log is MinedLog {
  return log.blockNumber !== null && !log.removed
}

function isTransient(error: unknown): boolean {
  return isOutage(error) || isLagging(error)
}
