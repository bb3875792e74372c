import { createHash } from 'node:crypto'
import { writeFile } from 'node:fs/promises'
import { join } from 'node:path'
import { InconclusiveError } from '../errors.js'
import { runProgram, stderrTail } from '../git/program.js'
import { withTemporaryFolder } from '../git/temporary-folder.js'
import { armour, SIGNATURE_LABELS } from './armour.js'
import { type PublicKey, type SignedMessage, VERIFY_TIMEOUT_SECONDS } from './key.js'

/** SSH signs the namespace too, so a proof is never a commit's signature, nor the reverse. */
export const SSH_NAMESPACES = { commit: 'git', proof: 'recourse-key-proof' }

const KEY_TYPES = [
  'ssh-ed25519',
  'ssh-rsa',
  'ecdsa-sha2-nistp256',
  'ecdsa-sha2-nistp384',
  'ecdsa-sha2-nistp521',
  'sk-ssh-ed25519@openssh.com',
  'sk-ecdsa-sha2-nistp256@openssh.com',
]

export function parseSshKey(text: string): PublicKey | undefined {
  const line = text.trim()
  const key = sshKeyOf(Buffer.from(line.split(' ')[1] ?? '', 'base64'))
  return key?.text === line ? key : undefined
}

/** From SSH's wire format, which starts with the key's type. */
export function sshKeyOf(blob: Buffer): PublicKey | undefined {
  const type = readSshStrings(blob, 1)[0]?.toString()
  if (!type || !KEY_TYPES.includes(type) || !isOnlyPublic(blob, type)) return undefined

  const text = `${type} ${blob.toString('base64')}`
  const digest = createHash('sha256').update(blob).digest('base64')
  return {
    kind: 'ssh',
    text,
    fingerprint: `SHA256:${digest.replace(/=+$/, '')}`,
    // The signer's key follows "SSHSIG" and a four-byte version.
    isNamedIn: (signature) => readSshStrings(signature.subarray(10), 1)[0]?.equals(blob) ?? false,
    verify: (signed) => verify(text, signed),
  }
}

/** An OpenSSH private key file starts with its public key, which is never encrypted. */
export function publicKeyOf(privateKey: Buffer): Buffer | undefined {
  const header = privateKey.subarray('openssh-key-v1\0'.length)
  const cipherFields = readSshStrings(header, 3)
  const keyCountAt = cipherFields.reduce((offset, field) => offset + 4 + field.length, 0)
  return readSshStrings(header.subarray(keyCountAt + 4), 1)[0]
}

/**
 * Whether the blob has just the fields of a public key. In a damaged private key file, one wrong
 * length could otherwise make the secret that follows look like part of it.
 */
function isOnlyPublic(blob: Buffer, type: string): boolean {
  const count = (type.includes('ed25519') ? 2 : 3) + (type.startsWith('sk-') ? 1 : 0)
  const fields = readSshStrings(blob, count)
  const length = fields.reduce((total, field) => total + 4 + field.length, 0)
  return fields.length === count && length === blob.length
}

/** Up to `count` length-prefixed strings: fewer if the bytes run out. */
function readSshStrings(bytes: Buffer, count: number): Buffer[] {
  if (count === 0 || bytes.length < 4) return []
  const end = 4 + bytes.readUInt32BE()
  if (end > bytes.length) return []
  return [bytes.subarray(4, end), ...readSshStrings(bytes.subarray(end), count - 1)]
}

function verify(line: string, { signature, message, purpose }: SignedMessage): Promise<boolean> {
  return withTemporaryFolder(async (home) => {
    await writeFile(join(home, 'signers'), `signer ${line}\n`)
    await writeFile(join(home, 'signature'), armour(signature, SIGNATURE_LABELS.ssh))

    const namespace = SSH_NAMESPACES[purpose]
    const { exitCode, stdout, stderr } = await runProgram(
      'ssh-keygen',
      ['-Y', 'verify', '-f', 'signers', '-I', 'signer', '-n', namespace, '-s', 'signature'],
      { home, input: message, timeoutSeconds: VERIFY_TIMEOUT_SECONDS },
    )
    if (exitCode === 0 && stdout.includes(`Good "${namespace}" signature for signer`)) return true
    if (stdout.includes('Could not verify signature')) return false
    throw new InconclusiveError(`ssh-keygen gave no answer: ${stderrTail(stderr)}.`)
  })
}
