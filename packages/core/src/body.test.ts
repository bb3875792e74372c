import fc from 'fast-check'
import { expect, test } from 'vitest'
import { readBody } from './body.js'

test('a body is read whole up to its limit, however it is cut into chunks', async () => {
  const runs = fc.array(
    fc.tuple(fc.constantFrom(0, 1, 1023, 1024), fc.integer({ min: 1, max: 300 })),
    { maxLength: 4 },
  )

  await fc.assert(
    fc.asyncProperty(runs, async (given) => {
      const chunks = given.flatMap(([size, count]) =>
        Array.from({ length: count }, (_, index) => Buffer.alloc(size, index)),
      )
      const whole = Buffer.concat(chunks)

      expect(whole.equals(await readBody(ReadableStream.from(chunks), whole.length))).toBe(true)
      if (whole.length > 0)
        expect(await readBody(ReadableStream.from(chunks), whole.length - 1)).toBeUndefined()
    }),
    { seed: 1, numRuns: 25 },
  )
})
