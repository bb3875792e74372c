import { expect, test } from 'vitest'
import { getChainConfig } from './config.js'
import { parseAddressBook, serializeAddressBook } from './deployment.js'

test('an address book survives a round trip, and one from a later version is refused', () => {
  const { deployment } = getChainConfig('anvil')
  const book = JSON.parse(JSON.stringify(serializeAddressBook(deployment)))

  expect(parseAddressBook(book)).toEqual(deployment)
  expect(() => parseAddressBook({ ...book, version: 2 })).toThrow(/newer Recourse/)
})
