import { isHex, numberToHex, zeroHash } from 'viem'
import * as z from 'zod'
import { type Rpc, type RpcCall, type RpcReply, refusal, resultOf } from './json-rpc.js'
import type { Profile } from './profile.js'

/** What one node has: its last sealed block, and the last whose preconfirmations it has seen. */
export type NodeView = { sealed: number; preconfirmed: number }

/** Which parameter names the block, in the methods that read state. */
const BLOCK_PARAMETER: Partial<Record<string, number>> = {
  eth_call: 1,
  eth_estimateGas: 1,
  eth_getBalance: 1,
  eth_getCode: 1,
  eth_getTransactionCount: 1,
  eth_getStorageAt: 2,
  eth_getBlockByNumber: 0,
}

const filterSchema = z.looseObject({
  fromBlock: z.string().default('latest'),
  toBlock: z.string().default('latest'),
  blockHash: z.string().optional(),
})
const minedSchema = z.looseObject({
  blockNumber: z.string(),
  logs: z.array(z.looseObject({})).optional(),
})

/** Answers a call from anvil, as a node with this view of the chain would. */
export async function readAs(
  view: NodeView,
  profile: Profile,
  anvil: Rpc,
  call: RpcCall,
): Promise<RpcReply> {
  switch (call.method) {
    case 'eth_blockNumber':
      return { result: numberToHex(view.sealed) }
    case 'eth_getLogs':
      return readLogs(view, profile, anvil, call)
    case 'eth_getTransactionReceipt':
    case 'eth_getTransactionByHash':
      return showMined(view, await anvil(call))
    default:
      return readState(view, profile, anvil, call)
  }
}

async function readState(
  view: NodeView,
  { pendingTag, poolInNonce, preconfirmations, lagSeconds }: Profile,
  anvil: Rpc,
  { method, params }: RpcCall,
): Promise<RpcReply> {
  const index = BLOCK_PARAMETER[method]
  if (index === undefined || params.length < index) return anvil({ method, params })

  const block = params[index] ?? 'latest'
  const at = (tag: unknown) =>
    anvil({ method, params: [...params.slice(0, index), tag, ...params.slice(index + 1)] })
  const isBehind = preconfirmations || lagSeconds > 0

  if (block === 'latest') return at(isBehind ? numberToHex(view.sealed) : block)
  if (block === 'pending') {
    if (!pendingTag) return refusal(-32602, 'the pending tag is not supported')
    // Anvil's own pending block holds its pool, and its clock.
    const showsPool = method === 'eth_getTransactionCount' ? poolInNonce : !isBehind
    if (showsPool || method === 'eth_getBlockByNumber') return at(block)
    return at(numberToHex(view.preconfirmed))
  }
  if (isHex(block) && block.length < zeroHash.length && Number(block) > view.sealed)
    return method === 'eth_getBlockByNumber'
      ? { result: null }
      : refusal(-32001, `block not found: ${block}`)
  return at(block)
}

async function readLogs(
  { sealed }: NodeView,
  { maxLogBlocks = Number.POSITIVE_INFINITY, logsPastHead }: Profile,
  anvil: Rpc,
  call: RpcCall,
): Promise<RpcReply> {
  const filter = filterSchema.safeParse(call.params[0]).data
  if (!filter || filter.blockHash) return anvil(call)

  const numberOf = (tag: string) => (isHex(tag) ? Number(tag) : tag === 'earliest' ? 0 : sealed)
  const [from, to] = [numberOf(filter.fromBlock), numberOf(filter.toBlock)]
  if (to - from + 1 > maxLogBlocks)
    return refusal(-32602, `eth_getLogs is limited to ${maxLogBlocks} blocks`)
  if (to > sealed && logsPastHead === 'refuse')
    return refusal(-32602, 'block range extends beyond current head block')
  if (from > sealed) return { result: [] }

  const range = { fromBlock: numberToHex(from), toBlock: numberToHex(Math.min(to, sealed)) }
  return anvil({ ...call, params: [{ ...filter, ...range }] })
}

/** A transaction or a receipt, which lacks its block's hash until that is sealed. */
function showMined({ sealed, preconfirmed }: NodeView, reply: RpcReply): RpcReply {
  const mined = minedSchema.safeParse(resultOf(reply)).data
  if (!mined || Number(mined.blockNumber) <= sealed) return reply
  if (Number(mined.blockNumber) > preconfirmed) return { result: null }

  const logs = mined.logs?.map((log) => ({ ...log, blockHash: zeroHash }))
  return { result: { ...mined, blockHash: zeroHash, logs } }
}
