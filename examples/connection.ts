// The examples take the CLI's settings. For `recourse dev`, PRIVATE_KEY is the only one that is needed.
import { readFileSync } from 'node:fs'
import { type Connection, connect, parseAddressBook } from '@recourse/core'
import { type Address, getAddress } from 'viem'

const { NETWORK = 'anvil', PRIVATE_KEY, RPC_URL, ADDRESS_BOOK } = process.env

export const connection: Connection = connect({
  network: NETWORK,
  privateKey: PRIVATE_KEY,
  rpcUrl: RPC_URL,
  deployment: ADDRESS_BOOK
    ? parseAddressBook(JSON.parse(readFileSync(ADDRESS_BOOK, 'utf8')))
    : undefined,
})

export function addressFromEnv(name: string): Address {
  const value = process.env[name]
  if (!value) throw new Error(`Set ${name} to an address.`)
  return getAddress(value)
}

export const hostname = '127.0.0.1'
export const port = Number(process.env.PORT ?? 3000)
export const url = `http://${hostname}:${port}`
