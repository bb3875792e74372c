import { expect, test } from 'vitest'
import { addCheckpoint } from './checkpoints.js'

test('after a day of 200 ms blocks, a short list has a checkpoint near a fork of any depth', () => {
  const tip = 432_000
  let checkpoints = []
  for (let number = 10; number <= tip; number += 10)
    checkpoints = addCheckpoint(checkpoints, { number, hash: '0x' })

  expect(checkpoints.length).toBeLessThan(100)
  for (const depth of [1, 50, 1500, 18_000, 400_000]) {
    const { number } = checkpoints.find(({ number }) => number <= tip - depth)
    expect(tip - number).toBeLessThanOrEqual(1.25 * depth + 10)
  }
})
