import { BlockNotFoundError, type Client } from 'viem'
import { getBlock } from 'viem/actions'
import { max } from '../bigint.js'

/**
 * The last block at or before a time, or block 0 if the chain is younger. It reads only headers, and works back from
 * the head, so a recent time costs few calls. A header that the node lacks can make the answer earlier, never later.
 */
export async function findBlockAt(client: Client, unixSeconds: number | bigint): Promise<bigint> {
  async function isLater(blockNumber: bigint): Promise<boolean> {
    try {
      return (await getBlock(client, { blockNumber })).timestamp > unixSeconds
    } catch (error) {
      if (error instanceof BlockNotFoundError) return true
      throw error
    }
  }

  const head = await getBlock(client, { blockTag: 'latest' })
  if (head.timestamp <= unixSeconds) return head.number

  let later = head.number
  let earlier = max(later - 16n, 0n)
  while (earlier > 0n && (await isLater(earlier))) {
    later = earlier
    earlier = max(head.number - 4n * (head.number - earlier), 0n)
  }
  while (later - earlier > 1n) {
    const middle = (earlier + later) / 2n
    if (await isLater(middle)) later = middle
    else earlier = middle
  }
  return earlier
}
