import { expect, test } from 'vitest'
import { connect } from './connect.js'

test.each(['f'.repeat(64), 'ab'.repeat(31), 'zz'.repeat(32)])(
  'the error for a bad key does not contain it: %#',
  (privateKey) => {
    const attempt = () => connect({ network: 'anvil', privateKey })
    expect(attempt).toThrow(
      expect.objectContaining({
        message: 'The private key is not valid: it must be 64 hex digits.',
      }),
    )
    expect(attempt).toThrow(expect.not.objectContaining({ cause: expect.anything() }))
  },
)
