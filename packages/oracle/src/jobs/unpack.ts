import type { PBNode } from '@ipld/dag-pb'
import { InvalidInputError } from '@recourse/core'
import { quote } from '@recourse/core/internal/format'
import { UnixFS } from 'ipfs-unixfs'
import type { CID } from 'multiformats/cid'
import { MAX_BLOCKS, MAX_CAR_BYTES, openCar } from './car.js'
import { isSafeName, type Tree } from './tree.js'

/** Of folders and of a file's chunks together. */
const MAX_DEPTH = 32

/**
 * The file or the folder that `cid` names. A block can be linked any number of times, so a small CAR
 * can hold a vast tree: the limits count every use. The usual exporter has no such limits.
 */
export async function unpackCar(cid: string, car: Uint8Array): Promise<Uint8Array | Tree> {
  const { root, blockOf } = await openCar(cid, car)
  const invalid = (fault: string) => new InvalidInputError(`The content of ${root} ${fault}.`)
  let blocks = 0
  let bytes = 0

  function open(cid: CID, depth: number): { unixfs: UnixFS; links: PBNode['Links'] } {
    if (depth > MAX_DEPTH) throw invalid(`is over ${MAX_DEPTH} levels deep`)
    if (++blocks > MAX_BLOCKS) throw invalid(`expands to over ${MAX_BLOCKS} blocks`)
    const block = blockOf(cid)
    const isRaw = block instanceof Uint8Array
    bytes += (isRaw ? block : block.Data)?.length ?? 0
    if (bytes > MAX_CAR_BYTES) throw invalid(`expands to over ${MAX_CAR_BYTES} bytes`)

    if (isRaw) return { unixfs: new UnixFS({ type: 'file', data: block }), links: [] }
    try {
      if (block.Data) return { unixfs: UnixFS.unmarshal(block.Data), links: block.Links }
    } catch {
      // Reported below, like a node with no data.
    }
    throw invalid('is not UnixFS')
  }
  type Opened = ReturnType<typeof open>

  function chunksOf({ unixfs, links }: Opened, depth: number): Uint8Array[] {
    if (unixfs.type !== 'file' && unixfs.type !== 'raw')
      throw invalid(`holds a ${unixfs.type}, where only files and plain folders are allowed`)
    const rest = links.flatMap(({ Hash }) => chunksOf(open(Hash, depth + 1), depth + 1))
    return unixfs.data ? [unixfs.data, ...rest] : rest
  }
  const contentOf = (file: Opened, depth: number) =>
    new Uint8Array(Buffer.concat(chunksOf(file, depth)))

  const tree: Tree = new Map()
  function addFolder({ links }: Opened, prefix: string, depth: number) {
    const names = new Set<string>()
    for (const { Name: name = '', Hash } of links) {
      if (!isSafeName(name)) throw invalid(`holds the name ${quote(name)}`)
      if (names.has(name)) throw invalid(`holds ${quote(prefix + name)} twice`)
      names.add(name)

      const entry = open(Hash, depth)
      const executable = Boolean((entry.unixfs.mode ?? 0) & 0o100)
      if (entry.unixfs.type === 'directory') addFolder(entry, `${prefix}${name}/`, depth + 1)
      else tree.set(prefix + name, { bytes: contentOf(entry, depth), executable })
    }
  }

  const top = open(root, 0)
  if (top.unixfs.type !== 'directory') return contentOf(top, 0)
  addFolder(top, '', 1)
  return tree
}
