import { nodeOf } from '../faults.js'

/**
 * The chain's time in every recording that holds signatures or deadlines. A devnet starts at the wall clock, so a test
 * can always move it forward to here, and nothing has expired by either clock.
 */
export const RECORDING_TIME = Date.parse('2100-01-01T00:00:00Z') / 1000

/** Mines a block at this time, from which the clock runs on. */
export async function mineAt(chain, time) {
  const node = nodeOf(chain)
  await node.setNextBlockTimestamp({ timestamp: BigInt(time) })
  await node.mine({ blocks: 1 })
}

/** Gives every block from now on the same time, so that the same request always gets the same deadlines. */
export async function stopClockAt(chain, time) {
  await mineAt(chain, time)
  await nodeOf(chain).setBlockTimestampInterval({ interval: 0 })
}
