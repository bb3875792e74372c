import { chmodSync, symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { folderWith } from '../../../../test/support/folders.js'
import { loadJob } from './load.js'

const invalid = (pattern) => ({
  name: 'InvalidInputError',
  message: expect.stringMatching(pattern),
})

const DOCKERFILE = '# Greets.\nFROM alpine\nCMD ["echo", "héllo"]\n'
const YAML = 'image: alpine\ncommand: echo héllo\nenv:\n  A: "1"\n'
const SPEC = { image: 'alpine', command: 'echo héllo', env: { A: '1' } }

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
