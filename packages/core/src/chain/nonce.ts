import { LRUCache } from 'lru-cache'
import type { Address, Client, Hash } from 'viem'
import { getTransactionCount } from 'viem/actions'
import { readPending } from './rpc/pending-tag.js'

/** An account's newest transaction from this process. It is out until the wait for its receipt has ended. */
export type LastSent = { nonce: number; hash: Hash; isOut: boolean }

const lastSent = new LRUCache<string, LastSent>({ max: 10_000 })

/** With the URL, since two devnets in one process have the same chain id and the same accounts. */
function keyOf({ chain, transport }: Client, address: Address): string {
  return `${chain?.id} ${address} ${transport.url ?? transport.transports?.[0]?.value?.url}`
}

/** The node's count of an account's transactions. On Base that leaves out those that wait in the pool. */
export function readNonce(client: Client, address: Address): Promise<number> {
  return readPending(client, (blockTag) => getTransactionCount(client, { address, blockTag }))
}

/** The nonce for an account's next transaction, which passes over those of this process that the node does not count. */
export async function nextNonce(client: Client, address: Address): Promise<number> {
  const last = lastSent.get(keyOf(client, address))
  const counted = await readNonce(client, address)
  if (!last || counted > last.nonce) return counted

  // If it is neither out nor mined, it was dropped or the chain was reset, and its nonce is free again.
  const stands =
    last.isOut ||
    (await client.request({ method: 'eth_getTransactionReceipt', params: [last.hash] })) ||
    (await getTransactionCount(client, { address, blockTag: 'latest' })) > last.nonce
  return stands ? last.nonce + 1 : counted
}

export function noteSent(client: Client, address: Address, sent: LastSent): void {
  lastSent.set(keyOf(client, address), sent)
}
