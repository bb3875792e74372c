import { expect, test, vi } from 'vitest'
import { closeAfter } from './signals.js'

const fail = (message: string) => () => Promise.reject(new Error(message))

test("a server is closed when its work fails, and the work's error is the one thrown", async () => {
  const close = vi.fn(fail('it did not close'))

  await expect(closeAfter({ close }, fail('the work failed'))).rejects.toThrow('the work failed')
  expect(close).toHaveBeenCalledOnce()
})

test('a failure to close is reported when the work went well', async () => {
  const closing = closeAfter({ close: fail('it did not close') }, async () => {})
  await expect(closing).rejects.toThrow('it did not close')
})
