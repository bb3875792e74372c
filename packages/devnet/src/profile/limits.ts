import { isHex, parseTransaction, recoverTransactionAddress, serializeTransaction } from 'viem'
import { type Rpc, type RpcCall, type RpcReply, refusal, resultOf } from './json-rpc.js'
import type { Profile } from './profile.js'

/** Why a node with this profile would turn a transaction away, if it would. */
export async function refuseTransaction(
  { maxTransactionGas, l1Fee }: Profile,
  anvil: Rpc,
  { method, params: [raw] }: RpcCall,
): Promise<RpcReply | undefined> {
  if (!method.startsWith('eth_sendRawTransaction') || !isHex(raw)) return undefined

  const transaction = parseTransaction(raw)
  const { gas = 0n, value = 0n, maxFeePerGas, gasPrice = 0n } = transaction
  if (maxTransactionGas && gas > maxTransactionGas) {
    return refusal(
      -32000,
      `exceeds maximum per-transaction gas limit: transaction gas ${gas}, limit ${maxTransactionGas}`,
    )
  }
  if (!l1Fee) return undefined

  const sender = await recoverTransactionAddress({
    serializedTransaction: serializeTransaction(transaction),
  })
  const balance = resultOf(await anvil({ method: 'eth_getBalance', params: [sender, 'latest'] }))
  const cost = gas * (maxFeePerGas ?? gasPrice) + value + l1Fee
  if (!isHex(balance) || BigInt(balance) >= cost) return undefined
  return refusal(
    -32003,
    `insufficient funds for gas * price + value: have ${BigInt(balance)} want ${cost}`,
  )
}

/** A node's estimate stops at the cap. */
export function capEstimate(
  { maxTransactionGas }: Profile,
  { method }: RpcCall,
  reply: RpcReply,
): RpcReply {
  const gas = method === 'eth_estimateGas' && resultOf(reply)
  if (!maxTransactionGas || !isHex(gas) || BigInt(gas) <= maxTransactionGas) return reply
  return refusal(-32000, `gas required exceeds allowance (${maxTransactionGas})`)
}

/** Returns a function that counts calls, and says whether they fit in this second's allowance. */
export function createRateLimit({
  requestsPerSecond = Number.POSITIVE_INFINITY,
}: Profile): (calls: number) => boolean {
  let window = { endsAt: 0, calls: 0 }
  return (calls) => {
    if (Date.now() >= window.endsAt) window = { endsAt: Date.now() + 1000, calls: 0 }
    window.calls += calls
    return window.calls <= requestsPerSecond
  }
}
