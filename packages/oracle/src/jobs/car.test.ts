import { describe, expect, test } from 'vitest'
import { blockStore } from '../../../../test/support/blocks.js'
import { BadCarError, checkCar, MAX_CAR_BYTES } from './car.js'
import { jobFromCar } from './query.js'
import { packResult, resultFromCar } from './result.js'

const bytes = (text) => new TextEncoder().encode(text)
const invalid = (pattern) => ({
  name: 'InvalidInputError',
  message: expect.stringMatching(pattern),
})
const RESULT = {
  exitCode: 3,
  stdout: bytes('out'),
  stderr: bytes(''),
  output: new Map([['a/b', bytes('file')]]),
}

describe('a CAR', () => {
  test("is the transport's fault when it is not all of that content", async () => {
    const { cid, car } = await packResult(RESULT)
    const altered = car.with(Buffer.from(car).indexOf('file'), 0)
    const another = (await packResult({ ...RESULT, exitCode: 0 })).car
    const oversized = Buffer.concat([car], MAX_CAR_BYTES + 1)
    for (const bad of [
      altered,
      another,
      oversized,
      car.subarray(0, -1),
      bytes(''),
      bytes('<html>'),
    ])
      await expect(checkCar(cid, bad)).rejects.toThrow(BadCarError)

    const store = blockStore()
    await store.node({ type: 'directory' }, [
      { Name: 'a', Hash: await store.node({ type: 'file' }) },
    ])
    await expect(jobFromCar(...store.car(1))).rejects.toThrow(BadCarError)
  })

  test.for([
    ['a name that escapes', { type: 'file' }, 'directory', ['..'], 1, /the name "\.\."/],
    ['a name twice', { type: 'file' }, 'directory', ['a', 'a'], 1, /twice/],
    ['a link', { type: 'symlink', data: bytes('/') }, 'directory', ['a'], 1, /holds a symlink/],
    ['a billion files', { type: 'file' }, 'directory', ['a', 'b'], 30, /over 10000 blocks/],
    ['a vast file', { type: 'file', data: new Uint8Array(1e5) }, 'file', ['', ''], 30, /bytes/],
    ['a deep folder', { type: 'file' }, 'directory', ['a'], 100, /levels deep/],
    ['other files', { type: 'file' }, 'directory', ['a'], 1, /Invalid (job|result)/],
  ])('is authentic but invalid with %s', async ([, leaf, type, names, levels, reason]) => {
    const store = blockStore()
    let Hash = await store.node(leaf)
    for (let level = 0; level < levels; level++)
      Hash = await store.node(
        { type },
        names.map((Name) => ({ Name, Hash })),
      )

    await checkCar(...store.car())
    await expect(resultFromCar(...store.car())).rejects.toMatchObject(invalid(reason))
    await expect(jobFromCar(...store.car())).rejects.toMatchObject(invalid(reason))
  })
})
