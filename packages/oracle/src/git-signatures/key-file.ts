import { createReadStream } from 'node:fs'
import { resolve } from 'node:path'
import { buffer } from 'node:stream/consumers'
import { InvalidInputError } from '@recourse/core'
import { dearmour, findBlocks } from './armour.js'
import { splitPackets } from './pgp-packets.js'

const MAX_FILE_BYTES = 1024 * 1024
const PGP_SECRET_KEY_TAG = 5

export type KeyFile = {
  path: string
  bytes: Buffer
  /** Decoded, with LF line endings and no indentation. */
  text: string
  isBinaryPgp: boolean
  hasPrivateKey: boolean
}

/** Reads a key file as tools, editors and shells save it. */
export async function readKeyFile(path: string): Promise<KeyFile> {
  // A key pasted in place of its path must not be echoed.
  if (/PRIVATE KEY|[\r\n]/.test(path)) {
    throw new InvalidInputError('Give the path of a key file, and not the key itself.')
  }
  const bytes = await buffer(createReadStream(path, { end: MAX_FILE_BYTES })).catch(
    (cause: NodeJS.ErrnoException) => {
      const reason = cause.code === 'ENOENT' ? 'there is no such file' : cause.code
      throw new InvalidInputError(`Cannot read ${path}: ${reason}.`, { cause })
    },
  )
  if (bytes.length > MAX_FILE_BYTES) {
    throw new InvalidInputError(`${path} is over ${MAX_FILE_BYTES} bytes, so it is not a key.`)
  }

  const text = new TextDecoder(encodingOf(bytes))
    .decode(bytes)
    .split(/\r\n?|\n/)
    .map((line) => line.trim())
    .join('\n')
  const packets = splitPackets(bytes)
  return {
    path: resolve(path),
    bytes,
    text,
    isBinaryPgp: packets.length > 0,
    hasPrivateKey:
      packets[0]?.tag === PGP_SECRET_KEY_TAG || /-----BEGIN [A-Z ]*PRIVATE KEY/.test(text),
  }
}

/** Keys start with an ASCII character, so UTF-16 without a mark shows in a zero byte. */
function encodingOf([first, second]: Buffer): string {
  if ((first === 0xff && second === 0xfe) || second === 0) return 'utf-16le'
  if ((first === 0xfe && second === 0xff) || first === 0) return 'utf-16be'
  return 'utf-8'
}

/** The file's packets. gpg 2.2 would misread armour that has no checksum, as newer tools write it. */
export function pgpDataOf({ isBinaryPgp, bytes, text }: KeyFile): Buffer {
  if (isBinaryPgp) return bytes

  const blocks = ['PGP PUBLIC KEY BLOCK', 'PGP PRIVATE KEY BLOCK'].flatMap((label) =>
    findBlocks(text, label).flatMap((block) => dearmour(block, label) ?? []),
  )
  return Buffer.concat(blocks)
}
