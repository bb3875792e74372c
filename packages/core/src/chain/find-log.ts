import type { Client } from 'viem'
import { getBlock, getBlockNumber } from 'viem/actions'
import { searchUntilFound } from './known-logs.js'
import { type LogFilter, type MinedLog, scanLogs } from './logs.js'

const NARROW_ENOUGH = 1000n

/** Finds a log that exists, and whose block's time is known. */
export async function findLogAt(
  client: Client,
  filter: LogFilter,
  time: bigint,
): Promise<MinedLog | undefined> {
  const [log] = await searchUntilFound(
    client,
    () => searchAround(client, filter, time),
    async () => time,
  )
  return log
}

/** It bisects the chain first, since RPCs cap the range of a search. */
async function searchAround(client: Client, filter: LogFilter, time: bigint): Promise<MinedLog[]> {
  const head = await getBlockNumber(client, { cacheTime: 0 })
  let [before, after] = [0n, head]
  while (after - before > NARROW_ENOUGH) {
    const blockNumber = (before + after) / 2n
    if ((await getBlock(client, { blockNumber })).timestamp < time) before = blockNumber
    else after = blockNumber
  }

  // Blocks may share a time, so it can lie a little beyond `after`.
  const toBlock = after + NARROW_ENOUGH < head ? after + NARROW_ENOUGH : head
  for await (const { logs } of scanLogs(
    client,
    filter,
    { fromBlock: before, toBlock },
    'oldestFirst',
  )) {
    if (logs.length > 0) return logs
  }
  return []
}
