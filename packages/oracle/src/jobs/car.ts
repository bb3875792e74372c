import { createHash } from 'node:crypto'
import { CarBlockIterator } from '@ipld/car/iterator'
import * as dagPb from '@ipld/dag-pb'
import { InvalidInputError, RecourseError } from '@recourse/core'
import type { CID } from 'multiformats/cid'
import { MiB } from '../engine/limits.js'
import { requireSupported, toCid } from './cid.js'

export const MAX_CAR_BYTES = 16 * MiB
export const MAX_BLOCKS = 10_000

/** The bytes are not the whole content of the id that they came for. Another source may have it. */
export class BadCarError extends RecourseError {
  override name = 'BadCarError'
}

/** Content whose every block was checked. A part that occurs twice is the same object. */
export type Dag = { root: CID; blockOf(cid: CID): Uint8Array | dagPb.PBNode }

/**
 * Throws `BadCarError` unless `car` holds every block of `cid`, and `InvalidInputError` when
 * authentic blocks show that `cid` is not UnixFS.
 */
export async function checkCar(cid: string, car: Uint8Array): Promise<void> {
  await openCar(cid, car)
}

export async function openCar(text: string, car: Uint8Array): Promise<Dag> {
  const root = toCid(text)
  const blocks = await readBlocks(car)
  const nodes = new Map<string, dagPb.PBNode>()

  function blockOf(cid: CID) {
    requireSupported(cid)
    const key = keyOf(cid)
    const bytes = blocks.get(key)
    if (!bytes) throw new BadCarError(`The CAR for ${root} lacks the block ${cid}.`)
    if (cid.code !== dagPb.code) return bytes
    const node = nodes.get(key) ?? decodeNode(cid, bytes)
    nodes.set(key, node)
    return node
  }

  blockOf(root)
  // Iterating a map reaches what is added meanwhile, and each node only once.
  for (const node of nodes.values()) for (const link of node.Links) blockOf(link.Hash)
  return { root, blockOf }
}

/** Versions 0 and 1 of an id name the same block. */
const keyOf = (cid: CID) => Buffer.from(cid.multihash.digest).toString('hex')

async function readBlocks(car: Uint8Array): Promise<Map<string, Uint8Array>> {
  if (car.length > MAX_CAR_BYTES) throw new BadCarError(`The CAR is over ${MAX_CAR_BYTES} bytes.`)
  const blocks = new Map<string, Uint8Array>()
  let count = 0
  try {
    for await (const { cid, bytes } of await CarBlockIterator.fromBytes(car)) {
      if (++count > MAX_BLOCKS) throw new BadCarError(`The CAR has over ${MAX_BLOCKS} blocks.`)
      if (createHash('sha256').update(bytes).digest('hex') !== keyOf(cid))
        throw new BadCarError('A block of the CAR does not match its SHA-256 hash.')
      blocks.set(keyOf(cid), bytes)
    }
  } catch (cause) {
    if (cause instanceof BadCarError) throw cause
    throw new BadCarError('The bytes are not a whole CAR file.', { cause })
  }
  return blocks
}

function decodeNode(cid: CID, bytes: Uint8Array): dagPb.PBNode {
  try {
    return dagPb.decode(bytes)
  } catch (cause) {
    throw new InvalidInputError(`The block ${cid} is not DAG-PB.`, { cause })
  }
}
