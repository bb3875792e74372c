import { numberToHex, type Transport, zeroHash } from 'viem'
import { anvil } from 'viem/chains'
import * as z from 'zod'
import { findRevertData } from '../../errors/contract.js'
import { sleep } from '../time.js'
import { isUnavailable } from './faults.js'
import { LAG_POLL_MS, MAX_LAG_MS, retryWhileLagging } from './lag.js'
import { intercept, paramsOf, type RpcCall, type RpcRequest } from './middleware.js'

/** Their second parameter is the block. */
const STATE_READS = new Set([
  'eth_call',
  'eth_estimateGas',
  'eth_getBalance',
  'eth_getCode',
  'eth_getTransactionCount',
])

const receiptSchema = z.object({
  transactionHash: z.string(),
  blockHash: z.string().nullable(),
  blockNumber: z.string().transform(Number),
  logs: z.array(z.object({ address: z.string(), topics: z.array(z.string()) })),
})
const oneOf = z.union([z.string(), z.array(z.string())]).nullish()
const filterSchema = z.object({
  fromBlock: z.string().transform(Number),
  toBlock: z.string().transform(Number),
  address: oneOf,
  topics: z.array(oneOf).default([]),
})
const foundSchema = z.array(z.object({ blockNumber: z.string().transform(Number) }))

type Receipt = z.output<typeof receiptSchema>

/**
 * Behind a load balancer, the node that gave a receipt may not be the one that answers the next read. So for a while
 * after a receipt, reads of `latest` name their block, which a node that lags cannot answer with older state, and a
 * log search is repeated if it lacks that receipt's logs.
 */
export function readingOwnWrites(transport: Transport, chainId: number): Transport {
  // Anvil is one node, and goes back to snapshots. A receipt that is not sealed gives a devnet's profile away.
  let isOneNode = chainId === anvil.id
  /** By transaction, oldest first. */
  const recent = new Map<string, Receipt & { until: number }>()
  let head = 0

  function note(result: unknown): void {
    const receipt = receiptSchema.safeParse(result).data
    if (!receipt) return
    if (!receipt.blockHash || receipt.blockHash === zeroHash) isOneNode = false
    else if (!isOneNode && !recent.has(receipt.transactionHash)) {
      recent.set(receipt.transactionHash, { ...receipt, until: Date.now() + MAX_LAG_MS })
      head = Math.max(head, receipt.blockNumber)
    }
  }

  function forgetOld(): void {
    for (const [hash, { until }] of recent) {
      if (until > Date.now()) return
      recent.delete(hash)
    }
    head = 0
  }

  async function readHead(request: RpcRequest): Promise<number> {
    const reported = Number(await request({ method: 'eth_blockNumber' }, { dedupe: true }))
    head = Math.max(head, reported)
    return head
  }

  async function readState(request: RpcRequest, call: RpcCall): Promise<unknown> {
    const [subject, , ...rest] = paramsOf(call)
    const pinned = { ...call, params: [subject, numberToHex(await readHead(request)), ...rest] }
    try {
      return await retryWhileLagging(() => request(pinned))
    } catch (error) {
      if (findRevertData(error) !== undefined || isUnavailable(error)) throw error
      // The block has gone in a reorganisation, or this RPC takes no block number here.
      recent.clear()
      return request(call)
    }
  }

  async function readLogs(request: RpcRequest, call: RpcCall): Promise<unknown> {
    const filter = filterSchema.safeParse(paramsOf(call)[0]).data
    const expected = filter && [...recent.values()].filter((receipt) => matches(filter, receipt))
    for (; ; await sleep(LAG_POLL_MS)) {
      const logs = await request(call)
      const last = foundSchema.safeParse(logs).data?.at(-1)?.blockNumber ?? -1
      const isCutShort = expected?.some(
        ({ blockNumber, until }) => blockNumber > last && until > Date.now(),
      )
      if (!isCutShort) return logs
    }
  }

  return intercept(transport, async (next, call, options) => {
    const request: RpcRequest = (made, own) => next(made, { ...options, ...own })
    forgetOld()

    if (call.method === 'eth_getTransactionReceipt') {
      const receipt = await request(call)
      note(receipt)
      return receipt
    }
    if (recent.size === 0) return request(call)
    if (call.method === 'eth_getLogs') return readLogs(request, call)
    if (call.method === 'eth_blockNumber') return numberToHex(await readHead(request))
    const isOfLatest = STATE_READS.has(call.method) && (paramsOf(call)[1] ?? 'latest') === 'latest'
    return isOfLatest ? readState(request, call) : request(call)
  })
}

function matches(
  { fromBlock, toBlock, address, topics }: z.output<typeof filterSchema>,
  { blockNumber, logs }: Receipt,
): boolean {
  const allows = (wanted: z.output<typeof oneOf>, value = '') =>
    !wanted?.length || [wanted].flat().some((one) => one.toLowerCase() === value.toLowerCase())
  return (
    blockNumber >= fromBlock &&
    blockNumber <= toBlock &&
    logs.some(
      (log) =>
        allows(address, log.address) &&
        topics.length <= log.topics.length &&
        topics.every((wanted, index) => allows(wanted, log.topics[index])),
    )
  )
}
