import { expect, test } from 'vitest'
import { getChainConfig } from './config.js'

test('a network is found by name, id or CAIP-2 id, and an unknown one lists the others', () => {
  for (const network of ['Base', 8453, 'eip155:8453'])
    expect(getChainConfig(network).name).toBe('base')
  expect(() => getChainConfig('bsae')).toThrow(/Unknown network "bsae"[\s\S]*base-sepolia/)
})
