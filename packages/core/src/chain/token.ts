import { type Address, type Client, domainSeparator, erc20Abi, parseAbi } from 'viem'
import { getCode, readContract } from 'viem/actions'
import { InvalidInputError } from '../errors/base.js'
import { quote } from '../format.js'
import type { Token } from './config.js'

const domainAbi = parseAbi([
  'function DOMAIN_SEPARATOR() view returns (bytes32)',
  'function version() view returns (string)',
])

/** Holds a token's settings against the chain, since a wrong one would make every payment fail, or misprice it. */
export async function checkToken(client: Client, token: Token, chainId: number): Promise<void> {
  const { address, name, version } = token
  if (!(await getCode(client, { address })))
    throw new InvalidInputError(`There is no contract at token.address ${address}.`)

  const decimals = await readContract(client, { address, abi: erc20Abi, functionName: 'decimals' })
  if (decimals !== token.decimals) {
    throw new InvalidInputError(
      `token.decimals is ${token.decimals}, but ${address} has ${decimals}.`,
    )
  }

  // A token with no EIP-712 domain can still be paid through Permit2.
  const actual = await readContract(client, {
    address,
    abi: domainAbi,
    functionName: 'DOMAIN_SEPARATOR',
  }).catch(() => undefined)
  const separatorFor = (name: string) =>
    domainSeparator({ domain: { name, version, chainId, verifyingContract: address } })
  if (actual === undefined || actual === separatorFor(name)) return

  const ownName = await readContract(client, { address, abi: erc20Abi, functionName: 'name' })
  throw new InvalidInputError(
    actual === separatorFor(ownName)
      ? `token.name is ${quote(name)}, but the EIP-712 name of ${address} is ${quote(ownName)}.`
      : `token.name ${quote(name)} and token.version ${quote(version)} are not the EIP-712 domain of ${address}.`,
  )
}

/** A token's settings as it states them itself. `checkToken` shows whether they are its EIP-712 domain. */
export async function readToken(client: Client, address: Address): Promise<Token> {
  try {
    const [name, decimals, version] = await Promise.all([
      readContract(client, { address, abi: erc20Abi, functionName: 'name' }),
      readContract(client, { address, abi: erc20Abi, functionName: 'decimals' }),
      readContract(client, { address, abi: domainAbi, functionName: 'version' }).catch(() => '1'),
    ])
    return { address, name, decimals, version }
  } catch (cause) {
    throw new InvalidInputError(`${address} does not answer as an ERC-20 token.`, { cause })
  }
}
