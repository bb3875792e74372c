import { readdirSync, readFileSync, symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { InvalidInputError } from '@recourse/core'
import { describe, expect, test } from 'vitest'
import { blockStore } from '../../../../test/support/blocks.js'
import { folderWith } from '../../../../test/support/folders.js'
import { loadJob } from './load.js'
import { differences, packResult, resultFromCar, writeResult } from './result.js'

const bytes = (text) => new TextEncoder().encode(text)
const SPEC = { image: 'alpine', command: 'echo héllo', env: { A: '1' } }
const RESULT = {
  exitCode: 3,
  stdout: bytes('out'),
  stderr: bytes(''),
  output: new Map([['a/b', bytes('file')]]),
}

describe('a result', () => {
  test('has the content id that IPFS gives its folder, and comes back whole', async () => {
    const { cid, car } = await packResult(RESULT)
    const store = blockStore()
    const files = { 'exit-code': '3\n', stdout: 'out', stderr: '', 'output/a/b': 'file' }
    await store.add(
      Object.entries(files).map(([path, text]) => ({ path, content: bytes(text) })),
      { wrapWithDirectory: true },
    )
    expect(cid).toBe(store.car()[0])
    expect(await resultFromCar(cid, car)).toEqual(RESULT)
  })

  test('fits in a CAR at its largest', async () => {
    const filled = (length, fill) => new Uint8Array(length).map((_, at) => (at >> fill) + at)
    const output = new Map(
      Array.from({ length: 1000 }, (_, n) => [
        `${n}`.padEnd(255, '-'),
        bytes(`${n}`.padEnd(12_582)),
      ]),
    )
    const result = { exitCode: 0, stdout: filled(2 ** 20, 18), stderr: filled(2 ** 20, 17), output }
    const { cid, car } = await packResult(result)
    expect((await resultFromCar(cid, car)).output.size).toBe(1000)
  })

  test('is written only where nothing is', async (context) => {
    const folder = join(folderWith(context), 'new')
    await writeResult(RESULT, folder)
    expect(readFileSync(join(folder, 'output/a/b'), 'utf8')).toBe('file')
    await expect(writeResult(RESULT, folder)).rejects.toThrow(/already exists/)

    const [linked, outside] = [folderWith(context), folderWith(context)]
    symlinkSync(outside, join(linked, 'output'))
    await expect(writeResult(RESULT, linked)).rejects.toThrow(/already exists/)
    const escaping = { ...RESULT, output: new Map([['../../a', bytes('')]]) }
    await expect(writeResult(escaping, join(outside, 'b'))).rejects.toThrow(InvalidInputError)
    expect(readdirSync(outside)).toEqual([])
  })

  test('differs from another only in what the job compares', async () => {
    const other = {
      exitCode: 0,
      stdout: bytes('outer'),
      stderr: bytes('noise'),
      output: new Map([['c', bytes('')]]),
    }
    const job = await loadJob(SPEC)
    expect(differences(job, RESULT, { ...RESULT, stderr: other.stderr })).toEqual([])
    expect(differences(job, RESULT, other)).toEqual([
      'The exit code is 3 in the first and 0 in the second.',
      'stdout differs from byte 3.',
      '"output/a/b" is only in the first.',
      '"output/c" is only in the second.',
    ])
    expect(differences({ ...job, compare: ['stderr'] }, RESULT, other)).toHaveLength(1)
  })
})
