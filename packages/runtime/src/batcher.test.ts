import { afterEach, beforeEach, expect, test, vi } from 'vitest'
import { createBatcher } from './batcher.js'

beforeEach(() => void vi.useFakeTimers())
afterEach(() => void vi.useRealTimers())

const turn = () => vi.advanceTimersByTimeAsync(0)

/** A batcher that doubles numbers, and whose batches end when the test says so. */
function doubler(maxSize) {
  const batches = []
  const ends = []
  const double = createBatcher(maxSize, (items) => {
    batches.push(items)
    return new Promise((resolve, reject) => {
      ends.push((error) => (error ? reject(error) : resolve(items.map((item) => item * 2))))
    })
  })
  const endBatch = async (error?) => {
    ends.shift()(error)
    await turn()
  }
  return { double, batches, endBatch }
}

test('calls of one turn share a batch, and each gets its own result', async () => {
  const { double, batches, endBatch } = doubler(10)

  const results = Promise.all([1, 2, 3].map(double))
  await turn()
  await endBatch()

  expect(batches).toEqual([[1, 2, 3]])
  expect(await results).toEqual([2, 4, 6])
})

test('calls that arrive during a batch go next, in order, and at most `maxSize` at once', async () => {
  const { double, batches, endBatch } = doubler(2)

  double(1)
  await turn()
  const later = Promise.all([2, 3, 4].map(double))
  await turn()
  expect(batches).toEqual([[1]])
  for (let count = 0; count < 3; count++) await endBatch()

  expect(batches).toEqual([[1], [2, 3], [4]])
  expect(await later).toEqual([4, 6, 8])
})

test('a batch that fails rejects its own callers, and no others', async () => {
  const { double, endBatch } = doubler(2)
  const reason = new Error('The database is gone.')

  const results = Promise.allSettled([1, 2, 3].map(double))
  await turn()
  await endBatch(reason)
  await endBatch()

  expect(await results).toEqual([
    { status: 'rejected', reason },
    { status: 'rejected', reason },
    { status: 'fulfilled', value: 6 },
  ])
})

test('a result that is still pending does not hold up the next batch', async () => {
  const never = new Promise(() => {})
  const add = createBatcher(1, async ([item]) => [item === 'slow' ? never : item])

  add('slow')
  const quick = add('quick')
  await turn()

  expect(await quick).toBe('quick')
})

test('a batch waits for the callers that it was told to expect, and starts with the last', async () => {
  const { double, batches } = doubler(10)

  double.expect(3)
  double(1)
  await turn()
  double(2)
  await vi.advanceTimersByTimeAsync(100)
  expect(batches).toEqual([])
  double(3)
  await turn()

  expect(batches).toEqual([[1, 2, 3]])
})

test('expected callers that do not come delay one batch by 200 ms, and the next not at all', async () => {
  const { double, batches, endBatch } = doubler(10)

  double.expect(3)
  double(1)
  await vi.advanceTimersByTimeAsync(199)
  expect(batches).toEqual([])
  await vi.advanceTimersByTimeAsync(1)
  await endBatch()
  double(2)
  await turn()

  expect(batches).toEqual([[1], [2]])
})

test('it expects no more callers than fit in a batch', async () => {
  const { double, batches } = doubler(2)

  double.expect(5)
  double(1)
  double(2)
  await turn()

  expect(batches).toEqual([[1, 2]])
})

test('when a batch fails, so do the calls that have queued for long, and newer ones go on', async () => {
  const { double, batches, endBatch } = doubler(1)

  const old = Promise.allSettled([1, 2, 3].map(double))
  await vi.advanceTimersByTimeAsync(20_000)
  const recent = double(4)
  await endBatch(new Error('down'))
  await endBatch()

  expect((await old).map(({ reason }) => reason.message)).toEqual(['down', 'down', 'down'])
  expect(await recent).toBe(8)
  expect(batches).toEqual([[1], [4]])
})
