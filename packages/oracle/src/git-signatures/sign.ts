import { readFile, writeFile } from 'node:fs/promises'
import { join } from 'node:path'
import { armour, SIGNATURE_LABELS } from './armour.js'
import { homeOption, runInteractive } from './interactive.js'
import type { KeyKind, PublicKey } from './key.js'
import { type KeyFile, pgpDataOf } from './key-file.js'
import { SSH_NAMESPACES } from './ssh.js'

export type SigningParameters = {
  key: PublicKey
  /** Without it, the key is sought in the user's agent or keyring. */
  privateFile: KeyFile | undefined
  keyringHome: string | undefined
  /** A temporary folder, and the file in it that is to be signed. */
  folder: string
  messagePath: string
}

/** Each returns an armoured, detached signature. */
export const SIGNERS: Record<KeyKind, (signing: SigningParameters) => Promise<string>> = {
  ssh: signSsh,
  pgp: signPgp,
  x509: signX509,
}

/** ssh-keygen says of such a file that it does not exist. Git could not sign with it either, so it is not worked around. */
const MANGLED =
  'OpenSSH needs a private key with LF line endings, no trailing spaces and a final newline.'

async function signSsh(signing: SigningParameters): Promise<string> {
  const { key, privateFile, folder, messagePath } = signing
  // Given a public key, ssh-keygen asks the agent.
  const publicPath = join(folder, 'key.pub')
  await writeFile(publicPath, `${key.text}\n`, { mode: 0o600 })
  const isMangled = privateFile && /\r|- +\n|-$/.test(privateFile.bytes.toString('latin1'))

  await runInteractive(
    'ssh-keygen',
    [
      '-Y',
      'sign',
      '-q',
      '-n',
      SSH_NAMESPACES.proof,
      '-f',
      privateFile?.path ?? publicPath,
      messagePath,
    ],
    { ...(isMangled && { advice: MANGLED }), ...explain(signing, 'ssh-agent') },
  )
  return readFile(`${messagePath}.sig`, 'utf8')
}

async function signPgp(signing: SigningParameters): Promise<string> {
  const { key, privateFile, keyringHome, folder, messagePath } = signing
  const explanation = explain(signing, 'your gpg keyring')
  const gpg = (args: string[]) => runInteractive('gpg', args, explanation).then(String)
  const sign = [
    '--armor',
    '--local-user',
    key.fingerprint,
    '--output=-',
    '--detach-sign',
    messagePath,
  ]
  if (!privateFile) return gpg([...homeOption(keyringHome), ...sign])

  // The key goes into a throwaway keyring, so that the user's own is left as it was.
  const home = homeOption(folder)
  const secretPath = join(folder, 'secret')
  await writeFile(secretPath, pgpDataOf(privateFile), { mode: 0o600 })
  try {
    await gpg([...home, '--quiet', '--batch', '--import', secretPath])
    return await gpg([...home, '--quiet', '--pinentry-mode=loopback', ...sign])
  } finally {
    // If this fails, the agent still ends when it sees that its folder is gone.
    await runInteractive('gpgconf', [...home, '--kill', 'all'], explanation).catch(() => {})
  }
}

async function signX509(signing: SigningParameters): Promise<string> {
  const { key, privateFile, keyringHome, folder, messagePath } = signing
  const explanation = explain(signing, 'your gpgsm keyring')
  if (!privateFile) {
    const sign = ['--local-user', `0x${key.fingerprint}`, '--detach-sign', messagePath]
    const args = [...homeOption(keyringHome), '--include-certs=1', ...sign]
    return armour(await runInteractive('gpgsm', args, explanation), SIGNATURE_LABELS.x509)
  }

  // gpgsm cannot read a PEM private key. OpenSSL writes the same kind of signature.
  const certificatePath = join(folder, 'certificate.pem')
  await writeFile(certificatePath, key.text)
  const signature = await runInteractive(
    'openssl',
    [
      ...['cms', '-sign', '-binary', '-md', 'sha256', '-nosmimecap', '-nocerts', '-outform', 'DER'],
      ...['-signer', certificatePath, '-inkey', privateFile.path, '-in', messagePath],
    ],
    explanation,
  )
  return armour(signature, SIGNATURE_LABELS.x509)
}

function explain({ key, privateFile }: SigningParameters, store: string) {
  return privateFile
    ? { failure: `Cannot sign for ${key.fingerprint} with ${privateFile.path}` }
    : {
        failure: `Found no private key file for ${key.fingerprint}, and ${store} did not sign with it`,
        advice: `Give the path of the private key, or add it to ${store}.`,
      }
}
