import { InvalidInputError } from '@recourse/core'
import { CID } from 'multiformats/cid'
import { describe, expect, test } from 'vitest'
import { blockStore } from '../../../../test/support/blocks.js'
import { parseCid } from './cid.js'
import { loadJob } from './load.js'
import { encodeQuery, jobFromCar, parseQuery } from './query.js'

const bytes = (text) => new TextEncoder().encode(text)

const DOCKERFILE = '# Greets.\nFROM alpine\nCMD ["echo", "héllo"]\n'
const YAML = 'image: alpine\ncommand: echo héllo\nenv:\n  A: "1"\n'
const SPEC = { image: 'alpine', command: 'echo héllo', env: { A: '1' } }

describe('a query', () => {
  const files = {
    'a/text': '\uFEFF100% #1 😀\r\n',
    binary: { base64: '/wA=' },
    run: { text: 'true', executable: true },
    empty: { text: '', executable: true },
  }

  test('carries the same job inline and by content id', async () => {
    const job = await loadJob({ ...SPEC, files, compare: ['stderr'], timeoutSeconds: 5 })
    const inline = await encodeQuery(job)
    expect(inline.car).toBeUndefined()
    expect(parseQuery(inline.query)).toEqual({ job })
    expect(await loadJob(await (await fetch(inline.query)).json())).toEqual(job)

    const { query, car } = await encodeQuery(job, { inline: false })
    expect(parseQuery(query)).toEqual({ cid: query })
    expect(await jobFromCar(query, car)).toEqual(job)
  })

  test('is a content id when the job does not fit', async () => {
    const job = await loadJob({
      ...SPEC,
      files: { a: { text: 'a'.repeat(300_000), executable: true } },
    })
    const { query, car } = await encodeQuery(job)
    const file = (await jobFromCar(query, car)).files.get('a')
    expect([file.bytes.length, file.executable]).toEqual([300_000, true])
    await expect(encodeQuery(job, { inline: true })).rejects.toThrow(/cannot be inline/)
  })

  test.for([0, 1])('can name a file that was added with CID version %i', async (cidVersion) => {
    for (const [text, spec] of [
      [DOCKERFILE, { dockerfile: DOCKERFILE }],
      [YAML, SPEC],
    ]) {
      const store = blockStore()
      await store.add([{ content: bytes(text) }], { cidVersion, rawLeaves: cidVersion === 1 })
      const [cid, car] = store.car()
      expect(await jobFromCar(cid, car)).toEqual(await loadJob(spec))
      expect(parseCid(`ipfs://${cid}`)).toBe(CID.parse(cid).toV1().toString())
    }
  })

  test.for(['', '--help', 'bafkqaaa', 'data:', 'data:,%', 'data:;base64,!', 'data:,[]'])(
    'cannot be %j',
    (query) => expect(() => parseQuery(query)).toThrow(InvalidInputError),
  )
})
