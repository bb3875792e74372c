import { afterEach, expect, test, vi } from 'vitest'
import { isListed } from './hosts.js'
import { parsePolicy } from './schema.js'

afterEach(() => vi.useRealTimers())

test.each([
  ['api.example.com', 'https://API.example.com./a', true],
  ['https://Api.Example.com/', 'http://api.example.com:8080', true],
  ['api.example.com', 'https://api.example.com.evil.test', false],
  ['api.example.com', 'https://api.example.com@evil.test', false],
  ['*.example.com', 'https://a.b.example.com', true],
  ['*.example.com', 'https://example.com', false],
  ['*.example.com', 'https://badexample.com', false],
  ['example.com:443', 'https://example.com', true],
  ['example.com:443', 'http://example.com', false],
  ['[::1]:8547', 'http://[0:0::1]:8547', true],
  ['bücher.example', 'https://xn--bcher-kva.example', true],
])('the allowed host %s and %s: %s', (host, url, isAllowed) => {
  expect(isListed(parsePolicy({ allowedHosts: [host] }).allowedHosts, new URL(url))).toBe(isAllowed)
})
