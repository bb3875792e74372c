import { spawn } from 'node:child_process'
import { createHash, X509Certificate } from 'node:crypto'
import { once } from 'node:events'
import { readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { checkProof, proveKey, readKey } from '@recourse/oracle'
import { afterEach, beforeEach, describe, expect, onTestFinished, test, vi } from 'vitest'
import { verifyCommitSignature } from '../../../packages/oracle/src/git-signatures/verify.js'
import { makeRepository } from '../../support/git.js'
import { makeFolder, makePgpKey, makeSshKey, makeX509Key, run } from '../../support/keys.js'
import { requireProgram } from '../../support/programs.js'

const challenge = 'Register this key\nfor 0x01 on chain 1'
const otherChallenge = 'Register this key\nfor 0x02 on chain 1'
const makers = { ssh: makeSshKey, pgp: makePgpKey, x509: makeX509Key }
const programs = { ssh: 'ssh-keygen', pgp: 'gpg', x509: 'gpgsm' }

beforeEach((context) => {
  for (const program of [...Object.values(programs), 'openssl']) requireProgram(context, program)
  // No test may reach the agent or keyring of whoever runs it.
  vi.stubEnv('SSH_AUTH_SOCK', undefined)
  vi.stubEnv('GNUPGHOME', makeFolder())
})
afterEach(() => vi.unstubAllEnvs())

const prove = (key, text = challenge) =>
  proveKey({ path: key.publicPath, privateKeyPath: key.privatePath, challenge: text })

async function signedCommit(key, options = {}) {
  const repository = await makeRepository({ 'a.txt': 'a' }, { key, ...options })
  return repository.read(repository.hash)
}

const isVerified = async (commit, keys) =>
  (await verifyCommitSignature(commit, keys, challenge)).verified

function edit({ raw }, change) {
  const edited = Buffer.from(change(raw.toString()))
  const hash = createHash('sha1').update(`commit ${edited.length}\0`).update(edited).digest('hex')
  return { hash, raw: edited }
}

function save(content, name = 'key') {
  const path = join(makeFolder(), name)
  writeFileSync(path, content, { mode: 0o600 })
  return path
}

const armourPgp = (...parts) =>
  `-----BEGIN PGP PUBLIC KEY BLOCK-----\n\n${Buffer.concat(parts).toString('base64')}\n-----END PGP PUBLIC KEY BLOCK-----\n`
const exportPgp = (key, ...ids) => key.gpg(['--export', ...ids], { encoding: null })

test.each([
  ['SSH Ed25519', () => makeSshKey('ed25519')],
  ['SSH RSA', () => makeSshKey('rsa')],
  ['SSH ECDSA', () => makeSshKey('ecdsa')],
  ['PGP', () => makePgpKey()],
  ['a PGP subkey', () => makePgpKey({ subkey: true })],
  ['X.509', () => makeX509Key()],
])('verifies SHA-1 and SHA-256 commits signed with %s', async (_name, makeKey) => {
  const key = await makeKey()
  const proven = await prove(key)

  for (const sha256 of [false, true]) {
    const commit = await signedCommit(key, { sha256 })
    expect(await verifyCommitSignature(commit, [proven], challenge)).toEqual({
      verified: true,
      kind: key.kind,
      fingerprint: key.fingerprint ?? proven.fingerprint,
    })
  }
})

describe.each(['ssh', 'pgp', 'x509'])('with %s', (kind) => {
  test('W1: a commit counts only for the one who proved the key that signed it', async () => {
    const [author, copier] = await Promise.all([makers[kind](), makers[kind]()])
    const repository = await makeRepository({ 'a.txt': 'a' }, { key: author })
    const original = await repository.read(repository.hash)
    const resigned = await repository.read(await repository.resign(repository.hash, copier))
    const [authors, copiers] = [await prove(author, otherChallenge), await prove(copier)]

    expect(await isVerified(original, [copiers, { ...authors, proof: copiers.proof }])).toBe(false)
    expect(await verifyCommitSignature(original, [authors], challenge)).toEqual({
      verified: false,
      reason: expect.stringContaining('proof of possession is not valid'),
    })
    expect(await isVerified(resigned, [authors, copiers])).toBe(true)
    const altered = edit(resigned, (text) => text.replace(/Change\n$/, 'Other\n'))
    expect(await isVerified(altered, [copiers])).toBe(false)
  })

  test('W5: a missing or broken program is inconclusive, and a malformed key needs none', async () => {
    const key = await makers[kind]()
    const [commit, proven] = [await signedCommit(key), await prove(key)]
    const junk = ['', 'junk', proven.publicKey.slice(0, 60), proven.publicKey.repeat(2)].map(
      (publicKey) => ({ ...proven, publicKey }),
    )
    const folder = makeFolder()
    expect(await isVerified(commit, [...junk, proven])).toBe(true)

    vi.stubEnv('PATH', folder)
    expect(await isVerified(commit, junk)).toBe(false)
    await expect(isVerified(commit, [proven])).rejects.toThrow(/is not installed/)
    for (const script of ['kill -KILL $$', 'exit 2', 'exit 255', 'exit 0']) {
      writeFileSync(join(folder, programs[kind]), `#!/bin/sh\n${script}\n`, { mode: 0o755 })
      await expect(isVerified(commit, [proven])).rejects.toHaveProperty('name', 'InconclusiveError')
    }
    vi.unstubAllEnvs()
  })

  test('a key reads the same from its private file, and however an editor saved it', async () => {
    const key = await makers[kind]()
    const expected = await readKey(key.publicPath)
    const text = readFileSync(key.publicPath, 'utf8')
    const secret = readFileSync(key.privatePath, 'utf8')
    const windows = `\ufeff${text.replaceAll('\n', '\r\n')}\r\n\r\n`
    const forms = [
      windows,
      Buffer.from(windows, 'utf16le'),
      Buffer.from(windows, 'utf16le').swap16(),
      kind === 'x509' ? secret + text : secret,
    ]
    if (kind === 'ssh') forms.push(await run('ssh-keygen', ['-e', '-f', key.publicPath]))
    if (kind === 'pgp') forms.push(await key.gpg(['--export-secret-keys'], { encoding: null }))
    if (kind === 'x509') forms.push(new X509Certificate(text).raw)

    expect(expected.kind).toBe(kind)
    for (const form of forms) expect(await readKey(save(form))).toEqual(expected)

    const damaged = await readKey(save(secret.slice(0, 200))).catch((error) => error)
    expect(damaged.name).toBe('InvalidInputError')
    expect(damaged.message).not.toContain(secret.slice(50, 70))
  })

  test("proving fails clearly with no private key or another's, and leaves nothing behind", async () => {
    const [key, other] = await Promise.all([makers[kind](), makers[kind]()])
    const path = save(readFileSync(key.publicPath))
    const [keyringHome, temporary] = [other.keyringHome, makeFolder()]
    vi.stubEnv('TMPDIR', temporary)

    await expect(proveKey({ path, challenge, keyringHome })).rejects.toThrow(/no private key/)
    await expect(proveKey({ path, challenge, privateKeyPath: other.privatePath })).rejects.toThrow(
      /Cannot sign|does not verify/,
    )
    expect(readdirSync(temporary)).toEqual([])
  })
})

describe('the private key is found', () => {
  const expectProof = async (parameters) => {
    const proven = await proveKey({ ...parameters, challenge })
    const { fingerprint } = proven
    expect(await checkProof(proven, challenge)).toEqual({ valid: true, fingerprint })
    expect(await checkProof(proven, otherChallenge)).toEqual({ valid: false, fingerprint })
  }

  test('in the file itself, beside it, or in ssh-agent', async () => {
    const key = await makeSshKey('ecdsa')
    await run('ssh-keygen', ['-p', '-m', 'PEM', '-N', '', '-f', key.privatePath])
    await expectProof({ path: key.privatePath })
    await expectProof({ path: key.publicPath })

    const socket = join(makeFolder(), 'agent')
    const agent = spawn('ssh-agent', ['-D', '-a', socket])
    onTestFinished(() => void agent.kill())
    await once(agent.stdout, 'data')
    await run('ssh-add', [key.privatePath], { env: { SSH_AUTH_SOCK: socket } })
    vi.stubEnv('SSH_AUTH_SOCK', socket)
    await expectProof({ path: save(readFileSync(key.publicPath)) })
  })

  test("in gpg's keyring, by the key's file or its fingerprint", async () => {
    const { publicPath, fingerprint, keyringHome } = await makePgpKey({ subkey: true })
    await expectProof({ path: publicPath, keyringHome })
    await expectProof({ path: fingerprint, keyringHome })
  })

  test("in gpgsm's keyring, or in a bundle with its chain", async () => {
    const issuer = await makeX509Key()
    const key = await makeX509Key({ issuer })
    const parts = [issuer.publicPath, key.privatePath, key.publicPath]
    await expectProof({ path: key.publicPath, keyringHome: key.keyringHome })
    await expectProof({ path: save(Buffer.concat(parts.map((path) => readFileSync(path)))) })
  })
})

describe("a registrant cannot claim another's commit", () => {
  test('by a second line among the allowed signers', async () => {
    const [own, victim] = [await prove(await makeSshKey()), await makeSshKey()]
    const commit = await signedCommit(victim)
    const { publicKey } = await readKey(victim.publicPath)
    const keys = ['\nsigner ', '\n* ', ' ', '\r'].flatMap((joint) => [
      { ...own, publicKey: own.publicKey + joint + publicKey },
      { ...own, publicKey: publicKey + joint + own.publicKey },
    ])
    expect(await isVerified(commit, keys)).toBe(false)
  })

  test("by giving the commit's SSH signature as a proof", async () => {
    const victim = await makeSshKey()
    const text = (await signedCommit(victim)).raw.toString()
    const [header, signature] = /gpgsig (.*END SSH SIGNATURE-----\n)/s.exec(text)
    const key = { ...(await readKey(victim.publicPath)), proof: signature }
    expect((await checkProof(key, text.replace(header, ''))).valid).toBe(false)
  })

  test('by two PGP keys in one block', async () => {
    const [own, victim] = await Promise.all([makePgpKey(), makePgpKey()])
    const [proven, mine, theirs] = [await prove(own), await exportPgp(own), await exportPgp(victim)]
    const blocks = [
      armourPgp(mine, theirs),
      armourPgp(theirs, mine),
      armourPgp(mine) + armourPgp(theirs),
    ]
    const keys = blocks.map((publicKey) => ({ ...proven, publicKey }))

    expect(await isVerified(await signedCommit(victim), keys)).toBe(false)
    await expect(readKey(save(blocks[0]))).rejects.toThrow(/holds 2 keys/)
  })

  test('by attaching their PGP key as a subkey', async () => {
    const time = '20240101T000000'
    const [own, victim] = await Promise.all([makePgpKey({ time }), makePgpKey({ time })])
    const [commit, proven] = [await signedCommit(victim), await prove(own)]
    const [, grip] = /^grp:+(\w+)/m.exec(await victim.gpg(['--with-colons', '-K']))
    await own.gpg(['--import', victim.privatePath])
    await own.gpg(['--expert', '--command-fd=0', '--edit-key', own.fingerprint], {
      input: `addkey\n13\n${grip}\nQ\n0\nsave\n`,
    })
    const block = await exportPgp(own, own.fingerprint)
    expect(await isVerified(commit, [{ ...proven, publicKey: armourPgp(block) }])).toBe(true)

    // That took the victim's secret, for the back-signature. The rest anyone could have made.
    block[block.lastIndexOf(Buffer.of(32, 4, 0x19))] = 100
    const forged = { ...proven, publicKey: armourPgp(block) }
    expect((await checkProof(forged, challenge)).valid).toBe(true)
    expect(await isVerified(commit, [forged])).toBe(false)
  })

  test('by a certificate that issued theirs, or has the same name and serial number', async () => {
    const issuer = await makeX509Key({ name: 'Same', serial: '7' })
    const issued = await makeX509Key({ issuer, serial: '0x0707' })
    const twin = await makeX509Key({ name: 'Same', serial: '7' })
    const [proven, commit] = [await prove(issuer), await signedCommit(issued)]

    expect(await isVerified(commit, [proven])).toBe(false)
    expect(await isVerified(await signedCommit(twin), [proven])).toBe(false)
    expect(await isVerified(commit, [await prove(issued)])).toBe(true)
  })
})

test('an X.509 proof with an unknown digest is invalid, and not inconclusive', async () => {
  const proven = await prove(await makeX509Key())
  const [begin, ...lines] = proven.proof.trim().split('\n')
  const end = lines.pop()
  const bytes = Buffer.from(lines.join(''), 'base64')
  const sha256 = Buffer.from('608648016503040201', 'hex')
  bytes[bytes.indexOf(sha256) + sha256.length - 1] = 99

  const proof = [begin, bytes.toString('base64'), end].join('\n')
  expect((await checkProof({ ...proven, proof }, challenge)).valid).toBe(false)
})

test('an SSH private key that was saved with CRLF is refused for that reason', async () => {
  const key = await makeSshKey()
  writeFileSync(key.privatePath, readFileSync(key.privatePath, 'utf8').replaceAll('\n', '\r\n'))
  await expect(prove(key)).rejects.toThrow(/LF line endings/)
})

test('a PGP key that has expired proves nothing', async () => {
  const key = await makePgpKey({ time: '20240101T000000', expires: '1d' })
  const proof = await key.gpg(['--armor', '--detach-sign'], { input: challenge })
  const { valid } = await checkProof({ ...(await readKey(key.publicPath)), proof }, challenge)
  expect(valid).toBe(false)
})

test('says why a commit with no signature, or a malformed one, is not verified', async () => {
  const unsigned = await signedCommit(undefined)
  const malformed = edit(unsigned, (text) => text.replace('\n\n', '\ngpgsig junk\n\n'))
  const reasonOf = async (commit) => (await verifyCommitSignature(commit, [], challenge)).reason

  expect(await reasonOf(unsigned)).toBe('The commit is not signed.')
  expect(await reasonOf(malformed)).toBe("The commit's signature is malformed.")
  await expect(reasonOf({ ...unsigned, hash: malformed.hash })).rejects.toThrow(/is not commit/)
})
