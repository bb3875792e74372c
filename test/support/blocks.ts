import * as CarWriter from '@ipld/car/buffer-writer'
import * as dagPb from '@ipld/dag-pb'
import { UnixFS } from 'ipfs-unixfs'
import { importer } from 'ipfs-unixfs-importer'
import { CID } from 'multiformats/cid'
import { sha256 } from 'multiformats/hashes/sha2'

/** Blocks as another program, or a stranger, would put them together. */
export function blockStore() {
  const blocks = []
  const put = async (cid, bytes) => blocks.push({ cid, bytes }) && cid
  return {
    async node(unixfs, Links = []) {
      const block = dagPb.encode(dagPb.prepare({ Data: new UnixFS(unixfs).marshal(), Links }))
      return put(CID.createV1(dagPb.code, await sha256.digest(block)), block)
    },
    async add(files, options) {
      for await (const _ of importer(files, { put }, options));
    },
    /** The last block is the root. */
    car(skip = 0): [string, Uint8Array] {
      const roots = [blocks.at(-1).cid]
      const writer = CarWriter.createWriter(new ArrayBuffer(1_000_000), { roots })
      for (const block of blocks.slice(skip)) writer.write(block)
      return [String(roots[0]), writer.close()]
    },
  }
}
