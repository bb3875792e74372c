import { expect, test } from 'vitest'
import { startService } from './cleanup.js'

function startWithParts(stopped: string[], finish = () => ({})) {
  return startService(async (cleanup) => {
    cleanup.add(async () => stopped.push('database'))
    cleanup.add(() => {
      throw new Error('the sender is stuck')
    })
    cleanup.add(async () => stopped.push('worker'))
    cleanup.add(() => Promise.reject(new Error('the listener is stuck')))
    return finish()
  })
}

test('every part is stopped once, last first, and the first error is reported', async () => {
  const stopped: string[] = []
  const service = await startWithParts(stopped)

  await expect(service.close()).rejects.toThrow('the listener is stuck')
  await service.close()
  expect(stopped).toEqual(['worker', 'database'])
})

test("a start that fails stops every part, and throws the start's error", async () => {
  const stopped: string[] = []
  const starting = startWithParts(stopped, () => {
    throw new Error('the port is taken')
  })

  await expect(starting).rejects.toThrow('the port is taken')
  expect(stopped).toEqual(['worker', 'database'])
})
