import type { Client } from 'viem'
import { getBlockNumber } from 'viem/actions'
import * as z from 'zod'
import { parseInput } from '../schema.js'
import { type DeploymentParameter, deploymentOf } from './context.js'
import { type LogFilter, type MinedLog, scanLogs } from './logs.js'

export type PageParameters = {
  /** 1 to 1,000. Default: 50. */
  limit?: number | undefined
  /** From the page before. */
  cursor?: string | undefined
  /** Where to stop looking. Default: the block in which Recourse was deployed. */
  fromBlock?: bigint | undefined
}

/** Newest first. `cursor` is absent once nothing older can follow. */
export type Page<Item> = { items: Item[]; cursor?: string }

const pageSchema = z.object({
  limit: z.int().min(1).max(1000).default(50),
  cursor: z
    .string()
    .regex(/^\d{1,15}:\d{1,15}$/, 'must come from an earlier page')
    .transform((text) => {
      const [block = '', index = ''] = text.split(':')
      return { block: BigInt(block), index: Number(index) }
    })
    .optional(),
})

export function parsePage(parameters: PageParameters): z.output<typeof pageSchema> {
  return parseInput(pageSchema, parameters, 'page')
}

/** Pages through logs. A cursor is a position in the chain, so new logs never shift a later page. */
export async function pageLogs<Item>(
  client: Client,
  parameters: PageParameters & DeploymentParameter,
  filter: LogFilter,
  toItem: (log: MinedLog) => Promise<Item | undefined>,
): Promise<Page<Item>> {
  const { limit, cursor } = parsePage(parameters)
  const fromBlock = parameters.fromBlock ?? deploymentOf(client, parameters).startBlock
  const toBlock = cursor?.block ?? (await getBlockNumber(client, { cacheTime: 0 }))

  const items: Item[] = []
  for await (const { logs } of scanLogs(client, filter, { fromBlock, toBlock }, 'newestFirst')) {
    for (const log of logs) {
      if (log.blockNumber === cursor?.block && log.logIndex >= cursor.index) continue

      const item = await toItem(log)
      if (item !== undefined) items.push(item)
      if (items.length === limit) return { items, cursor: `${log.blockNumber}:${log.logIndex}` }
    }
  }
  return { items }
}
