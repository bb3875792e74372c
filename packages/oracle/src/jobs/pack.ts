import * as CarWriter from '@ipld/car/buffer-writer'
import * as dagPb from '@ipld/dag-pb'
import { UnixFS } from 'ipfs-unixfs'
import { importFile } from 'ipfs-unixfs-importer'
import { fixedSize } from 'ipfs-unixfs-importer/chunker'
import { balanced } from 'ipfs-unixfs-importer/layout'
import { CID } from 'multiformats/cid'
import { sha256 } from 'multiformats/hashes/sha2'
import type { Tree, TreeFile } from './tree.js'

export type PackedCar = { cid: string; car: Uint8Array }

type DagLink = { Hash: CID; Tsize: number }

/** The folder as `ipfs add -r --cid-version=1` gives it, with a mode on executable files only. */
export async function packTree(tree: Tree): Promise<PackedCar> {
  const blocks = new Map<string, { cid: CID; bytes: Uint8Array }>()
  const store = {
    async put(cid: CID, bytes: unknown) {
      if (!(bytes instanceof Uint8Array)) throw new TypeError('The importer gave no whole block.')
      blocks.set(cid.toString(), { cid, bytes })
      return cid
    },
  }

  async function addFile({ bytes, executable }: TreeFile): Promise<DagLink> {
    const { cid, size } = await importFile(
      { content: bytes, ...(executable && { mode: 0o755 }) },
      store,
      {
        cidVersion: 1,
        rawLeaves: true,
        reduceSingleLeafToSelf: !executable,
        chunker: fixedSize({ chunkSize: 262_144 }),
        layout: balanced({ maxChildrenPerNode: 174 }),
      },
    )
    return { Hash: cid, Tsize: Number(size) }
  }

  // The importer's own folders read more into a path than slashes, and shard when they grow.
  async function addFolder(files: Tree): Promise<DagLink> {
    const Links: (DagLink & { Name: string })[] = []
    const folders = new Map<string, Tree>()
    for (const [path, file] of files) {
      const [Name = '', ...rest] = path.split('/')
      if (rest.length === 0) Links.push({ Name, ...(await addFile(file)) })
      else folders.set(Name, (folders.get(Name) ?? new Map()).set(rest.join('/'), file))
    }
    for (const [Name, inner] of folders) Links.push({ Name, ...(await addFolder(inner)) })

    const Data = new UnixFS({ type: 'directory' }).marshal()
    const bytes = dagPb.encode(dagPb.prepare({ Data, Links }))
    const Hash = await store.put(CID.createV1(dagPb.code, await sha256.digest(bytes)), bytes)
    return { Hash, Tsize: Links.reduce((sum, link) => sum + link.Tsize, bytes.length) }
  }

  const roots = [(await addFolder(tree)).Hash]
  const all = [...blocks.values()]
  const length = all.reduce(
    (sum, block) => sum + CarWriter.blockLength(block),
    CarWriter.headerLength({ roots }),
  )
  const writer = CarWriter.createWriter(new ArrayBuffer(length), { roots })
  for (const block of all) writer.write(block)
  return { cid: String(roots[0]), car: writer.close() }
}
