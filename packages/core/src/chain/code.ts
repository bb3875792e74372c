import type { Address, Client } from 'viem'
import { getCode } from 'viem/actions'

export async function hasCode(
  client: Client,
  address: Address,
  blockNumber?: bigint,
): Promise<boolean> {
  return (await getCode(client, { address, blockNumber })) !== undefined
}
