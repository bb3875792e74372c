import { afterEach, beforeEach, expect, test, vi } from 'vitest'
import { startLoop } from './loop.js'

beforeEach(() => void vi.useFakeTimers())
afterEach(() => void vi.useRealTimers())

function start(pass) {
  const lines = []
  const at = (level) => (_fields, message) => lines.push(`${level}: ${message}`)
  const logger = { info: at('info'), warn: at('warn'), error: at('error') }
  return { lines, loop: startLoop('sweep', 2000, logger, pass) }
}

const pass = (seconds) => vi.advanceTimersByTimeAsync(seconds * 1000)
const never = () => new Promise(() => {})

test('a failure is a warning, and an error once it has gone on for a minute', async () => {
  let isDown = true
  const { lines, loop } = start(() => (isDown ? Promise.reject(new Error()) : Promise.resolve()))

  await pass(58)
  expect([lines, loop.problem()]).toEqual([
    ['warn: The sweep failed, and will try again'],
    undefined,
  ])
  await pass(64)
  expect(lines.slice(1)).toEqual(Array(2).fill('error: The sweep keeps failing'))
  expect(loop.problem()).toBe('The sweep keeps failing.')

  isDown = false
  await pass(2)
  expect([lines.at(-1), loop.problem()]).toEqual(['info: The sweep works again', undefined])
})

test.each([
  ['skipped', 'The sweep keeps failing.'],
  [false, undefined],
])('passes that give %s between failures leave the problem %s', async (result, problem) => {
  let passes = 0
  const { loop } = start(async () => (passes++ % 15 ? result : Promise.reject(new Error())))

  await pass(91)
  expect(loop.problem()).toBe(problem)
})

test('a pass that hangs is logged, aborted and left behind', async () => {
  const signals = []
  const { lines, loop } = start(async (signal) => signals.push(signal) === 1 && never())

  await pass(121)
  expect([lines, loop.problem(), signals[0].aborted]).toEqual([
    ['error: The sweep is stuck, and starts again'],
    'The sweep is stuck.',
    true,
  ])
  await pass(2)
  expect([signals.length, loop.problem()]).toEqual([2, undefined])
})

test('`stop` waits for a pass, but returns though that hangs', async () => {
  const { lines, loop } = start(never)
  const stopped = vi.fn()
  loop.stop().then(stopped)

  await pass(9)
  expect(stopped).not.toHaveBeenCalled()
  await pass(2)
  expect(stopped).toHaveBeenCalled()
  expect(lines).toEqual(['warn: The sweep did not stop in time, and is left behind'])
})
