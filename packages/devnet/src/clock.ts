import { getChainTime } from '@recourse/core/internal/chain'
import { getBlock, mine, setNextBlockTimestamp } from 'viem/actions'
import type { DeployerClient } from './client.js'

/** Mines a block at this time, from which the clock runs on. */
export async function mineAt(client: DeployerClient, time: number): Promise<void> {
  await setNextBlockTimestamp(client, { timestamp: BigInt(time) })
  await mine(client, { blocks: 1 })
}

/** A state file holds no clock, only blocks. It never throws, since Ctrl+C may have stopped anvil already. */
export async function saveClock(client: DeployerClient): Promise<void> {
  await mineOnce(client).catch(() => {})
}

/** Anvil starts at the wall clock, which is behind a chain that was warped before it was saved. */
export async function resumeClock(client: DeployerClient): Promise<void> {
  const saved = Number((await getBlock(client)).timestamp)
  if (saved > (await getChainTime(client))) await mineAt(client, saved)
}

/** Mines on a timer, which unlike anvil's own can be under a second. Returns a function that stops it. */
export function mineEvery(
  client: DeployerClient,
  milliseconds: number,
  onBlock?: () => Promise<void>,
): () => Promise<void> {
  let mining: Promise<void> | undefined
  const timer = setInterval(() => {
    // If anvil has gone, every caller hears so from the RPC.
    mining ??= mineOnce(client)
      .then(onBlock)
      .catch(() => {})
      .finally(() => {
        mining = undefined
      })
  }, milliseconds)

  return async () => {
    clearInterval(timer)
    await mining
  }
}

function mineOnce(client: DeployerClient): Promise<string> {
  return client.request<{ Method: 'evm_mine'; Parameters?: undefined; ReturnType: string }>(
    { method: 'evm_mine' },
    { retryCount: 0 },
  )
}
