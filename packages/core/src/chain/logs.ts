import {
  type Address,
  BaseError,
  type Client,
  formatLog,
  HttpRequestError,
  type Log,
  type LogTopic,
  numberToHex,
} from 'viem'
import { describeError } from '../errors/base.js'
import { sleep } from './time.js'

export type LogFilter = { address: Address | Address[]; topics: LogTopic[] }
export type MinedLog = Log<bigint, number, false>
type Range = { fromBlock: bigint; toBlock: bigint }

const MAX_WAITS = 6
const FIRST_WAIT_MS = 250
/** A cap on results bites only where logs are dense, so a range that keeps working is doubled. */
const SUCCESSES_BEFORE_GROWTH = 16

/** The widest range that each client's RPC is believed to serve. */
const spans = new WeakMap<Client, bigint>()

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
  let span = spans.get(client) ?? toBlock - fromBlock + 1n
  let successes = 0

  while (fromBlock <= toBlock) {
    const left = toBlock - fromBlock + 1n
    const size = span < left ? span : left
    const start = order === 'oldestFirst' ? fromBlock : toBlock - size + 1n
    const end = start + size - 1n

    let logs: MinedLog[]
    try {
      logs = await fetchLogs(client, filter, { fromBlock: start, toBlock: end })
    } catch (error) {
      if (size === 1n || isTransient(error)) throw error
      span = size / 2n
      spans.set(client, span)
      successes = 0
      continue
    }
    if (++successes % SUCCESSES_BEFORE_GROWTH === 0) span *= 2n

    if (order === 'oldestFirst') fromBlock = end + 1n
    else toBlock = start - 1n
    yield order === 'oldestFirst'
      ? { logs, reached: end }
      : { logs: logs.reverse(), reached: start }
  }
}

/** One `eth_getLogs`, which waits out rate limits and dropped connections for about 16 seconds. */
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
  if (error instanceof HttpRequestError && [undefined, 429, 502, 503].includes(error.status))
    return true
  if (error instanceof BaseError && 'code' in error && error.code === 429) return true
  return /rate.?limit|too many requests|request rate|per second/i.test(describeError(error))
}
