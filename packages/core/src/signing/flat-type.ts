import type { TypedData, TypedDataParameter } from 'abitype'
import { LRUCache } from 'lru-cache'
import {
  type Address,
  domainSeparator,
  type Hash,
  type Hex,
  type LocalAccount,
  type TypedDataDefinition,
  type TypedDataDomain,
  toHex,
} from 'viem'
import { keccak } from './keccak.js'

export type Domain = { chainId: number; operator: Address }
type Word = Hash | bigint | number

/** An EIP-712 type of an operator's whose fields are one word each. */
export type FlatType<Message> = {
  typedData(domain: Domain, message: Message): TypedDataDefinition
  /** What viem's `hashTypedData` gives, without hashing the domain and the type again for each message. */
  hash(domain: Domain, message: Message): Hash
  sign(account: LocalAccount, domain: Domain, message: Message): Promise<Hex>
}

export function recourseDomain(chainId: number, operator: Address): TypedDataDomain {
  return { name: 'Recourse', version: '1', chainId, verifyingContract: operator }
}

const separators = new LRUCache<string, Hash>({ max: 1000 })

function separatorOf({ chainId, operator }: Domain): Hash {
  const key = `${chainId} ${operator}`
  const known = separators.get(key)
  if (known) return known

  const separator = domainSeparator({ domain: recourseDomain(chainId, operator) })
  separators.set(key, separator)
  return separator
}

const digitsOf = (word: Word): string =>
  typeof word === 'string' ? word.slice(2) : word.toString(16).padStart(64, '0')

export function flatType<Name extends string>(
  primaryType: string,
  fields: readonly (TypedDataParameter & { name: Name })[],
): FlatType<Record<Name, Word>> {
  const encoded = `${primaryType}(${fields.map(({ type, name }) => `${type} ${name}`)})`
  const typehash = keccak(toHex(encoded))

  const types: TypedData = {}
  types[primaryType] = fields

  const type: FlatType<Record<Name, Word>> = {
    typedData: ({ chainId, operator }, message) => ({
      domain: recourseDomain(chainId, operator),
      types,
      primaryType,
      message,
    }),
    hash(domain, message) {
      const words = fields.map(({ name }) => digitsOf(message[name])).join('')
      const struct = keccak(`${typehash}${words}`)
      return keccak(`0x1901${digitsOf(separatorOf(domain))}${digitsOf(struct)}`)
    },
    sign: (account, domain, message) =>
      account.sign
        ? account.sign({ hash: type.hash(domain, message) })
        : account.signTypedData(type.typedData(domain, message)),
  }
  return type
}
