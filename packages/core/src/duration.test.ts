import { expect, test } from 'vitest'
import { parseDuration } from './duration.js'
import { formatDuration } from './format.js'

test.each([
  ['30m', 1800],
  ['1d12h', 129_600],
  [' 1w 1 d ', 691_200],
  ['1.1h', 3960],
  ['250ms', 0.25],
  ['0s', 0],
  [formatDuration(83_400), 83_400],
])('%j is %d seconds', (text, seconds) => {
  expect(parseDuration(text)).toBe(seconds)
})

test.each(['', '30', '1h30', '1 2h', '-1h', '1,5h', '1M', '1y', '1e3s', '1 month', '1m s'])(
  '%j is no duration',
  (text) => {
    expect(parseDuration(text)).toBeUndefined()
  },
)
