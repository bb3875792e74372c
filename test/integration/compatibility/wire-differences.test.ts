import { expect, test } from 'vitest'
import { differences } from '../../support/release/wire-differences.js'

const header = (value) => ({ header: btoa(JSON.stringify(value)) })
const hash = (digit) => `0x${digit.repeat(64)}`

test.for([
  ['a new field, in another order', header({ a: 1, b: 2 }), header({ c: 3, b: 2, a: 1 })],
  ['a new offer after the old', { accepts: ['a'] }, { accepts: ['a', 'b'] }],
  ['another transaction', { transaction: hash('1') }, { transaction: hash('2') }],
  ['other prose', { body: '{"message":"No."}' }, { body: '{"message":"Not now."}' }],
])('a message may have %s', ([, recorded, actual]) => {
  expect(differences(recorded, actual, 'm')).toEqual([])
})

test.for([
  ['m.header.a is gone', header({ a: 1 }), header({ b: 1 })],
  ['m.header.a was "1", and is now 1', header({ a: '1' }), header({ a: 1 })],
  ['m.body.error was "a", and is now "b"', { body: '{"error":"a"}' }, { body: '{"error":"b"}' }],
  [
    'm.auth.realm is gone',
    { auth: 'Payment method="evm", realm="a"' },
    { auth: 'Payment method="evm"' },
  ],
  [
    `m.transaction was "${hash('1')}", and is now ""`,
    { transaction: hash('1') },
    { transaction: '' },
  ],
])('%s', ([message, recorded, actual]) => {
  expect(differences(recorded, actual, 'm')).toEqual([message])
})

test('a closed part may not gain a field', () => {
  const isClosed = (path) => path === 'm.header'

  expect(differences(header({ a: 1 }), header({ a: 1, b: 2 }), 'm', isClosed)).toEqual([
    'm.header.b is new',
  ])
})
