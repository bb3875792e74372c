import {
  type Address,
  type Client,
  concat,
  encodeAbiParameters,
  getCreate2Address,
  type Hex,
  keccak256,
  toHex,
} from 'viem'
import { hasCode } from '../chain/code.js'
import { sendCall } from '../chain/send.js'
import { InvalidInputError } from '../errors/base.js'
import { bytecode } from '../generated/bytecode.js'

export type ContractName = keyof typeof bytecode

/** The keyless deployment proxy, which has this address on nearly every chain. */
export const CREATE2_PROXY: Address = '0x4e59b44847b379578588920cA78FbF26c0B4956C'
const SALT = keccak256(toHex('recourse'))

/** The creation code of a contract whose constructor takes only addresses. */
export function initCodeOf(name: ContractName, ...args: Address[]): Hex {
  return concat([
    bytecode[name],
    ...args.map((arg) => encodeAbiParameters([{ type: 'address' }], [arg])),
  ])
}

/** Deploys creation code at the address that follows from it. There is no block number if it was there already. */
export async function deployOnce(
  client: Client,
  initCode: Hex,
): Promise<{ address: Address; blockNumber?: bigint }> {
  const address = getCreate2Address({ from: CREATE2_PROXY, salt: SALT, bytecode: initCode })
  if (await hasCode(client, address)) return { address }

  if (!(await hasCode(client, CREATE2_PROXY))) {
    throw new InvalidInputError(`This chain lacks the CREATE2 proxy at ${CREATE2_PROXY}.`)
  }
  const { blockNumber } = await sendCall(client, {
    to: CREATE2_PROXY,
    data: concat([SALT, initCode]),
  })
  return { address, blockNumber }
}
