import { BlockNotFoundError, type Client } from 'viem'
import { getBlock } from 'viem/actions'
import { fetchLogs, type LogFilter, type MinedLog } from './logs.js'
import { LAG_POLL_MS, MAX_LAG_MS } from './rpc/lag.js'
import { getChainTime, sleep } from './time.js'

/**
 * Searches for logs that the chain's state says exist. A node that lags finds none and reports no error, so the
 * search is repeated for a while if they are new.
 */
export async function searchUntilFound(
  client: Client,
  search: () => Promise<MinedLog[]>,
  readTime: () => Promise<bigint | undefined>,
): Promise<MinedLog[]> {
  let logs = await search()
  if (logs.length > 0) return logs

  const time = await readTime()
  const ageMs = time === undefined ? 0 : ((await getChainTime(client)) - Number(time)) * 1000
  const deadline = Date.now() + MAX_LAG_MS - Math.max(ageMs, 0)
  while (logs.length === 0 && Date.now() < deadline) {
    await sleep(LAG_POLL_MS)
    logs = await search()
  }
  return logs
}

/** The logs of one block, which is known to have some. */
export function fetchKnownLogs(
  client: Client,
  filter: LogFilter,
  blockNumber: bigint,
): Promise<MinedLog[]> {
  return searchUntilFound(
    client,
    () => fetchLogs(client, filter, { fromBlock: blockNumber, toBlock: blockNumber }),
    () =>
      getBlock(client, { blockNumber }).then(
        ({ timestamp }) => timestamp,
        (error: unknown) => {
          if (error instanceof BlockNotFoundError) return undefined
          throw error
        },
      ),
  )
}
