import { chmodSync, readdirSync, readFileSync, symlinkSync } from 'node:fs'
import { join } from 'node:path'
import * as CarWriter from '@ipld/car/buffer-writer'
import * as dagPb from '@ipld/dag-pb'
import { InvalidInputError } from '@recourse/core'
import {
  BadCarError,
  checkCar,
  differences,
  encodeQuery,
  jobFromCar,
  loadJob,
  MAX_CAR_BYTES,
  packResult,
  parseCid,
  parseQuery,
  resultFromCar,
  writeResult,
} from '@recourse/oracle/internal'
import { UnixFS } from 'ipfs-unixfs'
import { importer } from 'ipfs-unixfs-importer'
import { CID } from 'multiformats/cid'
import { sha256 } from 'multiformats/hashes/sha2'
import { describe, expect, test } from 'vitest'
import { folderWith } from '../support/engine.js'

const bytes = (text) => new TextEncoder().encode(text)
const invalid = (pattern) => ({
  name: 'InvalidInputError',
  message: expect.stringMatching(pattern),
})

const DOCKERFILE = '# Greets.\nFROM alpine\nCMD ["echo", "héllo"]\n'
const YAML = 'image: alpine\ncommand: echo héllo\nenv:\n  A: "1"\n'
const SPEC = { image: 'alpine', command: 'echo héllo', env: { A: '1' } }
const RESULT = {
  exitCode: 3,
  stdout: bytes('out'),
  stderr: bytes(''),
  output: new Map([['a/b', bytes('file')]]),
}

/** Blocks as another program, or a stranger, would put them together. */
function blockStore() {
  const blocks = []
  const put = async (cid, bytes) => blocks.push({ cid, bytes }) && cid
  return {
    async node(unixfs, Links = []) {
      const block = dagPb.encode(dagPb.prepare({ Data: new UnixFS(unixfs).marshal(), Links }))
      return put(CID.createV1(dagPb.code, await sha256.digest(block)), block)
    },
    async add(files, options) {
      for await (const _ of importer(files, { put }, options));
    },
    /** The last block is the root. */
    car(skip = 0): [string, Uint8Array] {
      const roots = [blocks.at(-1).cid]
      const writer = CarWriter.createWriter(new ArrayBuffer(1_000_000), { roots })
      for (const block of blocks.slice(skip)) writer.write(block)
      return [String(roots[0]), writer.close()]
    },
  }
}

describe('loadJob', () => {
  test.for([
    ['UTF-8', (text) => text],
    ['UTF-8 with a mark and CRLF', (text) => `\uFEFF${text.replaceAll('\n', '\r\n')}`],
    ['UTF-16', (text) => Buffer.from(`\uFEFF${text}`, 'utf16le')],
  ])('reads each kind of file in %s', async ([, save], context) => {
    const folder = folderWith(context, {
      Dockerfile: save(DOCKERFILE),
      'a.yaml': save(YAML),
      'a.json': save(JSON.stringify(SPEC, null, '\t')),
    })
    expect(await loadJob(join(folder, 'Dockerfile'))).toEqual({
      dockerfile: DOCKERFILE,
      files: new Map(),
      env: {},
      timeoutSeconds: 300,
      compare: ['exitCode', 'stdout', 'output'],
    })
    expect(await loadJob(join(folder, 'a.yaml'))).toEqual(await loadJob(SPEC))
    expect(await loadJob(join(folder, 'a.json'))).toEqual(await loadJob(SPEC))
  })

  test.for([
    ['nothing', '\n', /is empty/],
    ['a Markdown fence', `\`\`\`yaml\n${YAML}\`\`\`\n`, /Remove the ```/],
    ['a // comment', `// Greets.\n${JSON.stringify(SPEC, null, 2)}`, /comment starts with #/],
    ['a no-break space', YAML.replace(' ', '\u00a0'), /no-break space/],
  ])('names the cause when a spec holds %s', async ([, text, cause], context) => {
    const folder = folderWith(context, { spec: text })
    await expect(loadJob(join(folder, 'spec'))).rejects.toThrow(cause)
  })

  test('leaves out .git and what .dockerignore lists, and keeps executable bits', async (context) => {
    const folder = folderWith(context, {
      Dockerfile: DOCKERFILE,
      'job.yaml': 'timeoutSeconds: 9',
      '.dockerignore': '\uFEFF.env\r\nlogs\r\n!logs/kept\r\nDockerfile\r\n',
      ...Object.fromEntries(
        ['.env', '.env.example', '.git/HEAD', 'logs/a', 'logs/kept', 'run'].map((name) => [
          name,
          '',
        ]),
      ),
    })
    chmodSync(join(folder, 'run'), 0o700)

    const job = await loadJob(folder)
    expect([...job.files].map(([path, { executable }]) => [path, executable])).toEqual([
      ['.env.example', false],
      ['logs/kept', false],
      ['run', true],
    ])
    expect(job.timeoutSeconds).toBe(9)
  })

  test.for([
    [{ 'a/.env.local': '' }, /\.env\.local may hold secrets/],
    [{ 'job.json': '{}', 'job.yaml': '{}' }, /both job.json and job.yaml/],
    [{ 'job.json': '{"env":{},\n"env":{}}' }, /unique, at line 2/],
    [{ 'job.yaml': Buffer.from('command: echo é', 'latin1') }, /neither UTF-8 nor UTF-16/],
    [{ 'job.yaml': 'image: alpine' }, /exactly one/],
    [{ large: new Uint8Array(13 * 1024 * 1024) }, /holds over/],
  ])('refuses a folder: $1', async ([files, reason], context) => {
    const folder = folderWith(context, { Dockerfile: DOCKERFILE, ...files })
    await expect(loadJob(folder)).rejects.toMatchObject(invalid(reason))
  })

  test('refuses a link, a lone Dockerfile that copies files, and a missing path', async (context) => {
    const folder = folderWith(context, { Dockerfile: 'FROM alpine\nCOPY a /' })
    symlinkSync('Dockerfile', join(folder, 'a'))
    await expect(loadJob(folder)).rejects.toThrow(/is a link/)
    await expect(loadJob(join(folder, 'Dockerfile'))).rejects.toThrow(/Give the folder/)
    await expect(loadJob(join(folder, 'b'))).rejects.toMatchObject(invalid(/Cannot read/))
  })

  test.for([
    [{ ...SPEC, timeout: 1 }, /"timeout"/],
    [{ ...SPEC, timeoutSeconds: 3601 }, /timeoutSeconds/],
    [{ ...SPEC, compare: [] }, /compare/],
    [{ ...SPEC, env: { A: 1.1 } }, /env\.A/],
    [{ ...SPEC, files: { '../a': '' } }, /not a plain relative path/],
    [{ ...SPEC, files: { a: '', 'a/b': '' } }, /both a file and a folder/],
    [{ ...SPEC, files: { Dockerfile: '' } }, /reserved/],
    [{ dockerfile: './Dockerfile' }, /not a path/],
    [{ dockerfile: 'FROM alpine\nADD http://127.0.0.1:1/a /' }, /may need the network/],
    [{}, /exactly one/],
  ])('refuses a spec: $1', ([spec, reason]) =>
    expect(loadJob(spec)).rejects.toMatchObject(invalid(reason)),
  )
})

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
