import { afterEach, expect, test, vi } from 'vitest'
import { parsePolicy } from './schema.js'

afterEach(() => vi.useRealTimers())

test.each([
  [{ perDay: 5 }, /perDay: must be a decimal number in quotes/],
  [{ perDay: '1,5' }, /perDay: The amount "1,5" has a comma/],
  [{ allowedHosts: ['example.com/v1'] }, /allowedHosts.0: must be a host with no path/],
  [{ allowedHosts: ['*'] }, /allowedHosts.0: must be a host/],
  [{ allowedNetworks: ['bse'] }, /allowedNetworks.0: Unknown network "bse"/],
  [{ allowedRecipients: ['0x12'] }, /allowedRecipients.0: must be an address/],
])('the policy %j is an error', (policy, cause) => {
  expect(() => parsePolicy(policy)).toThrow(cause)
})
