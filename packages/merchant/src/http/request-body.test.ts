import { afterEach, expect, test, vi } from 'vitest'
import { RequestBody } from './request-body.js'

afterEach(() => void vi.useRealTimers())

const post = (chunks) =>
  new Request('http://shop.example/', {
    method: 'POST',
    duplex: 'half',
    body: ReadableStream.from(chunks),
  })
const chunksOf = (count, size) => Array.from({ length: count }, () => new Uint8Array(size).fill(97))

async function read(request, limit = 10_000_000) {
  const body = new RequestBody(request, limit)
  const bytes = await body.read(limit)
  return { body, bytes }
}

test('an ordinary body stays in its own request', async () => {
  const request = post(chunksOf(1200, 1400))

  const { body, bytes } = await read(request)
  body.release()

  expect([body.request, bytes.length]).toEqual([request, 1_680_000])
  expect((await request.text()).length).toBe(1_680_000)
})

test('a body of tiny chunks is not left queued, and its copy has it in one', async () => {
  const request = post(chunksOf(3000, 1))

  const { body } = await read(request)
  body.release()

  expect((await request.body.getReader().read()).done).toBe(true)
  expect((await body.request.body.getReader().read()).value.length).toBe(3000)
})

test('a body that stalls is given up after a minute', async () => {
  vi.useFakeTimers()
  async function* stalling() {
    yield new Uint8Array(1)
    await new Promise(() => {})
  }

  const reading = expect(read(post(stalling()))).rejects.toMatchObject({ status: 408 })
  await vi.advanceTimersByTimeAsync(60_001)

  await reading
})

test('a body has no room until the request that holds the memory has been answered', async () => {
  const first = await read(post(chunksOf(1, 900_000)), 1_000_000)

  await expect(read(post(chunksOf(1, 900_000)), 1_000_000)).rejects.toMatchObject({ status: 503 })
  first.body.release()

  const second = await read(post(chunksOf(1, 900_000)), 1_000_000)
  second.body.release()
  expect(second.bytes.length).toBe(900_000)
})
