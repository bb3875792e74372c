import { X509Certificate } from 'node:crypto'
import { existsSync } from 'node:fs'
import { InvalidInputError } from '@recourse/core'
import { withTemporaryFolder } from '../git/temporary-folder.js'
import { dearmour, findBlocks } from './armour.js'
import { runGnupg } from './gnupg.js'
import { homeOption, runInteractive } from './interactive.js'
import { type KeyKind, MAX_KEY_BYTES, type PublicKey } from './key.js'
import { type KeyFile, pgpDataOf, readKeyFile } from './key-file.js'
import { PGP_KEY_LABEL, parsePgpKey } from './pgp.js'
import { splitPackets, TAGS } from './pgp-packets.js'
import { publicKeyOf, sshKeyOf } from './ssh.js'
import { parseX509Key, x509KeyOf } from './x509.js'

const PGP_KEY_ID = /^(0x)?([\da-f]{16}|[\da-f]{40})$/i
const SSH_LINE = /(?<=^|\s)(?:ssh|ecdsa|sk)-\S+[^\S\n]+(AAAA[A-Za-z\d+/]+=*)/g
const SSH2_BLOCK = /^---- BEGIN SSH2 PUBLIC KEY ----\n(?:[\w-]+:(?:.*\\\n)*.*\n)*([^-]+)/gm

/** Without photographs and other people's signatures, which would cost gas and prove nothing. */
const EXPORT = ['--armor', '--export-options=export-minimal,no-export-attributes', '--export']

export type ReadKeyOptions = {
  /** The user's GnuPG home, if it is not the usual one. */
  keyringHome?: string | undefined
}

export type ReadKeyReturnType = { kind: KeyKind; publicKey: string; fingerprint: string }

/**
 * The public half of the SSH key, PGP key or X.509 certificate in a file, whatever its name. In
 * place of a path, it takes the id or fingerprint of a PGP key in the user's keyring.
 */
export async function readKey(
  path: string,
  options: ReadKeyOptions = {},
): Promise<ReadKeyReturnType> {
  const { key } = await loadKey(path, options)
  return { kind: key.kind, publicKey: key.text, fingerprint: key.fingerprint }
}

export async function loadKey(
  path: string,
  { keyringHome }: ReadKeyOptions,
): Promise<{ key: PublicKey; file: KeyFile | undefined }> {
  const file = PGP_KEY_ID.test(path) && !existsSync(path) ? undefined : await readKeyFile(path)
  const key = file ? await detect(file) : await exportFromKeyring(path, keyringHome)
  if (!key) {
    throw new InvalidInputError(`Found no usable key in ${path}.`, {
      details:
        'Give an SSH key (Ed25519, RSA or ECDSA), a version 4 PGP key, or an X.509 certificate (PEM or DER).',
    })
  }
  if (Buffer.byteLength(key.text) > MAX_KEY_BYTES) {
    throw new InvalidInputError(`The public key in ${path} is over ${MAX_KEY_BYTES} bytes.`, {
      details: 'Export it with fewer subkeys or names.',
    })
  }
  return { key, file }
}

async function detect(file: KeyFile): Promise<PublicKey | undefined> {
  const { path, bytes, text } = file
  if (file.isBinaryPgp || text.includes('-----BEGIN PGP ')) return readPgp(file)

  const certificates = findBlocks(text, 'CERTIFICATE').flatMap((pem) => parseX509Key(pem) ?? [])
  if (certificates.length > 0) return onlyKey(leavesOf(certificates), path)

  return x509KeyOf(bytes) ?? readSsh(file)
}

async function readPgp(file: KeyFile): Promise<PublicKey | undefined> {
  // With no agent to take a secret key, gpg imports just its public half, and needs no passphrase.
  const { stdout } = await withTemporaryFolder(async (home) => {
    await runGnupg('gpg', home, ['--import'], pgpDataOf(file))
    return runGnupg('gpg', home, EXPORT)
  })
  const packets = splitPackets(dearmour(stdout.toString(), PGP_KEY_LABEL) ?? Buffer.alloc(0))
  const primaries = packets.filter(({ tag }) => tag === TAGS.publicKey)
  return onlyKey(primaries, file.path) && parsePgpKey(stdout.toString())
}

async function exportFromKeyring(id: string, keyringHome: string | undefined) {
  const failure = `Cannot export key ${id}`
  const armoured = await runInteractive('gpg', [...homeOption(keyringHome), ...EXPORT, id], {
    failure,
  })
  if (armoured.length > 0) return parsePgpKey(armoured.toString())
  throw new InvalidInputError(`${id} is neither a file nor a key in your PGP keyring.`)
}

/** A bundle holds its chain in any order. The signer's certificate is the one that issued no other. */
function leavesOf(chain: PublicKey[]): PublicKey[] {
  const links = chain.map((key) => ({ key, certificate: new X509Certificate(key.text) }))
  const hasIssued = (issuer: X509Certificate) =>
    links.some(
      ({ certificate }) => !certificate.raw.equals(issuer.raw) && certificate.checkIssued(issuer),
    )
  return links.filter(({ certificate }) => !hasIssued(certificate)).map(({ key }) => key)
}

async function readSsh({ path, text, hasPrivateKey }: KeyFile): Promise<PublicKey | undefined> {
  const label = 'OPENSSH PRIVATE KEY'
  const block = onlyKey(findBlocks(text, label), path)
  if (block) {
    const privateKey = dearmour(block, label)
    const blob = privateKey && publicKeyOf(privateKey)
    return blob && sshKeyOf(blob)
  }

  // The older PEM forms encrypt the public half too, so ssh-keygen may have to ask for a passphrase.
  const lines = hasPrivateKey
    ? await runInteractive('ssh-keygen', ['-y', '-f', path], {
        failure: `Cannot read ${path} as an SSH key`,
        advice: 'For an X.509 key, give the path of its certificate.',
      }).then(String)
    : text
  const base64 = onlyKey([...lines.matchAll(SSH_LINE), ...lines.matchAll(SSH2_BLOCK)], path)?.[1]
  return base64 ? sshKeyOf(Buffer.from(base64, 'base64')) : undefined
}

function onlyKey<T>(keys: T[], path: string): T | undefined {
  if (keys.length <= 1) return keys[0]
  throw new InvalidInputError(`${path} holds ${keys.length} keys.`, {
    details: 'Put the one that signs your commits in a file of its own.',
  })
}
