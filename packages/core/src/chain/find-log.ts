import type { Client } from 'viem'
import { getBlock, getBlockNumber } from 'viem/actions'
import { type LogFilter, type MinedLog, scanLogs } from './logs.js'

const NARROW_ENOUGH = 1000n

/** Finds a log whose block's time is known. It bisects the chain first, since RPCs cap the range of a search. */
export async function findLogAt(
  client: Client,
  filter: LogFilter,
  time: bigint,
): Promise<MinedLog | undefined> {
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
    if (logs[0]) return logs[0]
  }
  return undefined
}
