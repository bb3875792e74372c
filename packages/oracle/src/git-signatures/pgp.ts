import { createHash } from 'node:crypto'
import { writeFile } from 'node:fs/promises'
import { join } from 'node:path'
import { withTemporaryFolder } from '../git/temporary-folder.js'
import { dearmour } from './armour.js'
import { readStatus, writeSignatureFiles } from './gnupg.js'
import type { PublicKey, SignedMessage } from './key.js'
import { type Packet, splitPackets, TAGS } from './pgp-packets.js'

export const PGP_KEY_LABEL = 'PGP PUBLIC KEY BLOCK'

/** This leaves out a second key, any secret, and trust packets, which gpg would believe. */
const AFTER_PRIMARY = [TAGS.signature, TAGS.userId, TAGS.publicSubkey, TAGS.attribute]

/** Signatures of binary and of text documents. Other classes do not cover the message. */
const DOCUMENT_CLASSES = ['00', '01']

const CONCLUSIONS = ['VALIDSIG', 'BADSIG', 'ERRSIG', 'NODATA', 'UNEXPECTED', 'ERROR', 'FAILURE']

const VERIFY_OPTIONS = [
  '--no-default-keyring',
  '--keyring=./key.gpg',
  '--trust-model=always',
  '--no-sig-cache',
  '--no-auto-key-retrieve',
  // Anyone can attach another's key as a subkey. It counts only if it has signed its primary back.
  '--require-cross-certification',
  // The signer's clock may be ahead of ours.
  '--ignore-time-conflict',
]

export function parsePgpKey(text: string): PublicKey | undefined {
  const bytes = dearmour(text, PGP_KEY_LABEL)
  const [primary, ...rest] = bytes ? splitPackets(bytes) : []
  if (!bytes || primary?.tag !== TAGS.publicKey || primary.body[0] !== 4) return undefined
  if (!rest.every(({ tag }) => AFTER_PRIMARY.includes(tag))) return undefined

  const fingerprint = fingerprintOf(primary).toString('hex').toUpperCase()
  const keyIds = [primary, ...rest.filter(({ tag }) => tag === TAGS.publicSubkey)].map((packet) =>
    fingerprintOf(packet).subarray(-8),
  )
  return {
    kind: 'pgp',
    text,
    fingerprint,
    isNamedIn: (signature) => keyIds.some((id) => signature.includes(id)),
    verify: (signed) => verify(bytes, fingerprint, signed),
  }
}

/** Of a version 4 key: RFC 4880, section 12.2. */
function fingerprintOf({ body }: Packet): Buffer {
  const header = Uint8Array.of(0x99, body.length >> 8, body.length)
  return createHash('sha1').update(header).update(body).digest()
}

async function verify(key: Buffer, fingerprint: string, signed: SignedMessage): Promise<boolean> {
  const [packet, ...others] = splitPackets(signed.signature)
  if (packet?.tag !== TAGS.signature || others.length > 0) return false

  const status = await withTemporaryFolder(async (home) => {
    await writeFile(join(home, 'key.gpg'), key)
    return readStatus(
      'gpg',
      home,
      [...VERIFY_OPTIONS, ...(await writeSignatureFiles(home, signed))],
      CONCLUSIONS,
    )
  })
  // An expired or revoked key has VALIDSIG too, but no GOODSIG.
  const [signatureClass = '', primary] = status.get('VALIDSIG')?.slice(8) ?? []
  return (
    status.has('GOODSIG') && DOCUMENT_CLASSES.includes(signatureClass) && primary === fingerprint
  )
}
