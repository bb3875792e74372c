import { expect, test } from 'vitest'
import { connect } from '../connect.js'
import { splitRpcUrls } from './urls.js'

test('a comma parts two URLs, but not the query of one', () => {
  expect(splitRpcUrls(' http://a.test/?chains=1,2 , https://b.test')).toEqual([
    'http://a.test/?chains=1,2',
    'https://b.test',
  ])
})

test.each([
  [[], 'Invalid rpcUrl: must list at least one URL.'],
  [Array(9).fill('http://a.test'), 'Invalid rpcUrl: must list at most 8 URLs.'],
  ['http://a.test,wss://b.test/key', 'Invalid rpcUrl: 1: must be an http or https URL.'],
])('a bad list is refused, and not quoted: %#', (rpcUrl, message) => {
  expect(() => connect({ network: 'anvil', privateKey: '1'.repeat(64), rpcUrl })).toThrow(
    expect.objectContaining({ message }),
  )
})
