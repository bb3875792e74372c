import { createHash } from 'node:crypto'
import { objectFormatOf } from '../git/source.js'

export function isCommitOf(hash: string, raw: Uint8Array): boolean {
  const hasher = createHash(objectFormatOf(hash)).update(`commit ${raw.length}\0`).update(raw)
  return hasher.digest('hex') === hash
}

/** A commit's signatures for its own hash function, and the bytes that git gave the signer. */
export function splitCommit(hash: string, raw: Uint8Array) {
  // Latin-1 keeps every byte, whatever the commit's encoding.
  const text = Buffer.from(raw).toString('latin1')
  const end = text.includes('\n\n') ? text.indexOf('\n\n') + 1 : text.length
  // A line that starts with a space continues the header above it.
  const headers = text.slice(0, end).split(/(?<=\n)(?! )/)

  const prefix = objectFormatOf(hash) === 'sha256' ? 'gpgsig-sha256 ' : 'gpgsig '
  const signatures = headers
    .filter((header) => header.startsWith(prefix))
    .map((header) => header.slice(prefix.length).replaceAll('\n ', '\n'))
  const signedHeaders = headers.filter((header) => !/^gpgsig(-sha256)? /.test(header))
  return { signatures, message: Buffer.from(signedHeaders.join('') + text.slice(end), 'latin1') }
}
