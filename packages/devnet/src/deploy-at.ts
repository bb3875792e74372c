import { sendCall } from '@recourse/core/internal/chain'
import type { Address, Hex } from 'viem'
import { call, getCode, setCode } from 'viem/actions'
import type { DeployerClient } from './client.js'

/** Runs a constructor at a fixed address: once as a call, for the code that it returns, and once for its effects. */
export async function deployAt(
  client: DeployerClient,
  address: Address,
  creationCode: Hex,
): Promise<Address> {
  if (await getCode(client, { address })) return address

  await setCode(client, { address, bytecode: creationCode })
  const { data: runtimeCode = '0x' } = await call(client, { to: address })
  await sendCall(client, { to: address, data: '0x' })
  await setCode(client, { address, bytecode: runtimeCode })
  return address
}
