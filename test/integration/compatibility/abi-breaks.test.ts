import { parseAbi } from 'viem'
import { expect, test } from 'vitest'
import { abiBreaks, describeAbis } from '../../support/release/abis.js'

const abiOf = (...signatures) => describeAbis({ tokenAbi: parseAbi(signatures) })

test('an ABI may gain entries, reorder them and rename arguments', () => {
  const old = abiOf('function pay(address to)', 'error Late()')
  const now = abiOf('error Late()', 'event Paid()', 'function pay(address receiver)')

  expect(abiBreaks(old, now)).toEqual([])
})

test.for([
  ['an entry', 'error Late()', 'error Early()'],
  ["an argument's type", 'function pay(uint256)', 'function pay(uint128)'],
  ['a result', 'function held() view returns (uint256)', 'function held() view returns (bool)'],
  ['being a view', 'function held() view', 'function held()'],
  ["a struct field's name", 'function pay((address to))', 'function pay((address receiver))'],
  ["an event field's name", 'event Paid(address to)', 'event Paid(address receiver)'],
  ['an index', 'event Paid(address indexed to)', 'event Paid(address to)'],
])('an ABI may not lose %s', ([, old, now]) => {
  expect(abiBreaks(abiOf(old), abiOf(now))).toEqual([`tokenAbi: ${old} is gone`])
})

test('an ABI may not go', () => {
  expect(abiBreaks(abiOf('error Late()'), {})).toEqual(['tokenAbi is gone'])
})
