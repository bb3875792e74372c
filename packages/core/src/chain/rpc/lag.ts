import { BlockNotFoundError, TransactionNotFoundError } from 'viem'
import { describeError } from '../../errors/base.js'
import { sleep } from '../time.js'

/** How far behind the others a node of the same RPC may be. One that is further behind counts as broken. */
export const MAX_LAG_MS = 20_000
export const LAG_POLL_MS = 200

const NO_SUCH_BLOCK = /beyond (the )?(current )?head|(header|block) not found|unknown block/i

/** Whether the node lacks the block or the transaction that it was asked about. */
export function isLagging(error: unknown): boolean {
  if (error instanceof BlockNotFoundError || error instanceof TransactionNotFoundError) return true
  return NO_SUCH_BLOCK.test(describeError(error))
}

/** Reads something that is known to be mined, and that a node may not have yet. */
export async function retryWhileLagging<T>(read: () => Promise<T>): Promise<T> {
  for (const deadline = Date.now() + MAX_LAG_MS; ; await sleep(LAG_POLL_MS)) {
    try {
      return await read()
    } catch (error) {
      if (!isLagging(error) || Date.now() > deadline) throw error
    }
  }
}
