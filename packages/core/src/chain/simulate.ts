import { type Address, type Client, type Hex, numberToHex } from 'viem'
import { describeError } from '../errors/base.js'
import { findRevertData } from '../errors/contract.js'
import type { Call } from './send.js'

/** Runs a call once, with a limit on its gas. It throws only if the RPC gives no verdict. */
export async function simulateCall(
  client: Client,
  from: Address,
  call: Call,
  gas: bigint,
  block: 'latest' | 'pending' = 'latest',
): Promise<{ returned: Hex } | { reverted: Hex }> {
  const request = { ...call, from, gas: numberToHex(gas) }
  try {
    return { returned: await client.request({ method: 'eth_call', params: [request, block] }) }
  } catch (error) {
    const reverted =
      findRevertData(error) ?? (/out ?of ?gas/i.test(describeError(error)) ? '0x' : undefined)
    if (reverted) return { reverted }
    throw error
  }
}
