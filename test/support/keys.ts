import { execFile } from 'node:child_process'
import { randomBytes, X509Certificate } from 'node:crypto'
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { promisify } from 'node:util'
import { onTestFinished } from 'vitest'

/** Runs a program, and returns what it printed. */
export async function run(program, args, { input = '', env = {}, ...options } = {}) {
  const running = promisify(execFile)(program, args, {
    env: { PATH: process.env.PATH, ...env },
    ...options,
  })
  running.child.stdin.on('error', () => {}).end(input)
  return (await running).stdout
}

/** A folder that lasts until the test ends. */
export function makeFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'test-'))
  onTestFinished(() => rmSync(folder, { recursive: true, force: true, maxRetries: 3 }))
  return folder
}

function makeKeyring() {
  const home = makeFolder()
  onTestFinished(() => run('gpgconf', ['--homedir', home, '--kill', 'all']))
  return home
}

// Each key has a `kind`, a `publicPath` and a `privatePath`, and lasts until the test ends.
// `signing` holds git's settings for it, and `keyringHome` is a GnuPG home with its private key.

export async function makeSshKey(type: 'ed25519' | 'rsa' | 'ecdsa' = 'ed25519') {
  const privatePath = join(makeFolder(), `id_${type}`)
  const size = type === 'rsa' ? ['-b', '2048'] : []
  await run('ssh-keygen', ['-q', '-t', type, ...size, '-N', '', '-C', 'a b', '-f', privatePath])
  return {
    kind: 'ssh',
    publicPath: `${privatePath}.pub`,
    privatePath,
    signing: { format: 'ssh', key: privatePath },
  }
}

/** With `subkey`, the primary key only certifies, and a subkey signs. `time` backdates the key. */
export async function makePgpKey({ subkey = false, expires = 'never', time = '' } = {}) {
  const keyringHome = makeKeyring()
  const clock = time ? ['--faked-system-time', `${time}!`] : []
  const gpg = (args, options?) =>
    run('gpg', ['--homedir', keyringHome, '--batch', '--passphrase=', ...clock, ...args], options)

  const usage = subkey ? 'cert' : 'cert,sign'
  await gpg(['--quick-generate-key', 'Solver <solver@example.com>', 'ed25519', usage, expires])
  const [, fingerprint] = /^fpr:+(\w+)/m.exec(await gpg(['--with-colons', '--list-keys']))
  if (subkey) await gpg(['--quick-add-key', fingerprint, 'ed25519', 'sign', expires])

  const publicPath = join(keyringHome, 'public.asc')
  const privatePath = join(keyringHome, 'secret.asc')
  await gpg(['--armor', '--output', publicPath, '--export'])
  await gpg(['--armor', '--output', privatePath, '--export-secret-keys'])
  const signing = { format: 'openpgp', key: fingerprint }
  return { kind: 'pgp', publicPath, privatePath, keyringHome, fingerprint, signing, gpg }
}

/** Self-signed, unless another such key is its `issuer`. */
export async function makeX509Key({ issuer = undefined, name = '', serial = '' } = {}) {
  const keyringHome = makeKeyring()
  const [publicPath, privatePath, bundle] = ['certificate.pem', 'private.pem', 'bundle.p12'].map(
    (file) => join(keyringHome, file),
  )
  await run('openssl', [
    ...['req', '-x509', '-newkey', 'rsa:2048', '-nodes', '-days', '30'],
    ...['-subj', `/CN=${name || randomBytes(4).toString('hex')}`],
    ...['-addext', 'keyUsage=digitalSignature,keyCertSign'],
    ...(serial ? ['-set_serial', serial] : []),
    ...(issuer ? ['-CA', issuer.publicPath, '-CAkey', issuer.privatePath] : []),
    ...['-keyout', privatePath, '-out', publicPath],
  ])
  const fingerprint = fingerprintOf(publicPath)
  const root = issuer?.fingerprint ?? fingerprint
  writeFileSync(join(keyringHome, 'trustlist.txt'), `${root} S relax\n`)
  writeFileSync(join(keyringHome, 'gpgsm.conf'), 'disable-dirmngr\ndisable-crl-checks\n')

  async function importKey() {
    // GnuPG 2.2 reads only the old PKCS #12 ciphers.
    await run('openssl', [
      ...['pkcs12', '-export', '-in', publicPath, '-inkey', privatePath, '-out', bundle],
      ...['-keypbe', 'PBE-SHA1-3DES', '-certpbe', 'NONE', '-macalg', 'sha1', '-passout', 'pass:'],
    ])
    await run(
      'gpgsm',
      [
        ...['--homedir', keyringHome, '--batch', '--pinentry-mode=loopback', '--passphrase-fd=0'],
        ...['--import', ...(issuer ? [issuer.publicPath] : []), publicPath, bundle],
      ],
      { input: '\n' },
    )
  }
  // Now and then it cannot decrypt a bundle. A new one has another salt.
  await importKey().catch(importKey).catch(importKey)

  const signing = { format: 'x509', key: `0x${fingerprint}` }
  return { kind: 'x509', publicPath, privatePath, keyringHome, fingerprint, signing }
}

function fingerprintOf(path) {
  return new X509Certificate(readFileSync(path)).fingerprint.replaceAll(':', '')
}
