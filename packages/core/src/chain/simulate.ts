import { type Address, type Client, type Hex, numberToHex } from 'viem'
import { describeError } from '../errors/base.js'
import { findRevertData } from '../errors/contract.js'
import { readPending } from './rpc/pending-tag.js'
import type { Call } from './send.js'

type Simulation = { returned: Hex } | { reverted: Hex }

/** Runs a call once, with a limit on its gas. It throws only if the RPC gives no verdict. */
export async function simulateCall(
  client: Client,
  from: Address,
  call: Call,
  gas: bigint,
  block: 'latest' | 'pending' = 'latest',
): Promise<Simulation> {
  const request = { ...call, from, gas: numberToHex(gas) }

  async function runAt(tag: typeof block): Promise<Simulation> {
    try {
      return { returned: await client.request({ method: 'eth_call', params: [request, tag] }) }
    } catch (error) {
      const reverted =
        findRevertData(error) ?? (/out ?of ?gas/i.test(describeError(error)) ? '0x' : undefined)
      if (reverted) return { reverted }
      throw error
    }
  }

  return block === 'pending' ? readPending(client, runAt) : runAt(block)
}
