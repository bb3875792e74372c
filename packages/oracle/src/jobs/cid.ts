import { code as DAG_PB } from '@ipld/dag-pb'
import { InvalidInputError } from '@recourse/core'
import { quote } from '@recourse/core/internal/format'
import { CID } from 'multiformats/cid'
import { code as RAW } from 'multiformats/codecs/raw'
import { sha256 } from 'multiformats/hashes/sha2'

const MAX_LENGTH = 128

/**
 * The one spelling of a content id, version 1 in base 32, so that two can be compared as text.
 * It may come after `ipfs://` or `/ipfs/`.
 */
export function parseCid(text: string): string {
  return toCid(text).toString()
}

export function toCid(text: string): CID {
  let cid: CID
  try {
    if (text.length > MAX_LENGTH) throw new RangeError('It is too long.')
    cid = CID.parse(text.trim().replace(/^(ipfs:\/\/|\/ipfs\/)/, ''))
  } catch (cause) {
    throw new InvalidInputError(`${quote(text)} is not a content id.`, { cause })
  }
  requireSupported(cid)
  return CID.createV1(cid.code, cid.multihash)
}

export function requireSupported({ code, multihash }: CID): void {
  if ((code !== DAG_PB && code !== RAW) || multihash.code !== sha256.code || multihash.size !== 32)
    throw new InvalidInputError('A content id must be of a UnixFS file or folder, with SHA-256.')
}
