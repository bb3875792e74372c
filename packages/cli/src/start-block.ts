import type { Deployment } from '@recourse/core'
import { hasCode } from '@recourse/core/internal/chain'
import { CREATE2_PROXY } from '@recourse/core/internal/deploy'
import type { Client } from 'viem'
import { getBlockNumber } from 'viem/actions'

/**
 * The first block that has the factory or the escrow for work, found by bisection.
 * There is none if the RPC does not keep old state.
 */
export async function findStartBlock(
  client: Client,
  { operatorFactory, work }: Deployment,
): Promise<bigint | undefined> {
  const hasEither = async (block: bigint): Promise<boolean> =>
    (await hasCode(client, operatorFactory, block)) ||
    (work !== undefined && (await hasCode(client, work.escrowObligation, block)))

  try {
    let before = -1n
    let first = await getBlockNumber(client, { cacheTime: 0 })
    while (first - before > 1n) {
      const middle = (before + first) / 2n
      if (await hasEither(middle)) first = middle
      else before = middle
    }
    // A node that calls forgotten state empty would hide payments. The proxy that deployed ours is older than they are.
    return first === 0n || (await hasCode(client, CREATE2_PROXY, before)) ? first : undefined
  } catch {
    return undefined
  }
}
