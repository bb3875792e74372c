import { mkdir, readdir, readFile, rename, rm, writeFile } from 'node:fs/promises'
import { join } from 'node:path'
import type { Hash } from 'viem'
import type { PackedCar } from '../jobs/pack.js'

/**
 * A seller's results, as `<escrow uid>.<cid>.car`. One is saved before its commitment is sent: a second run may
 * print other errors, and so have another content id.
 */
export type ResultStore = {
  get(escrowUid: Hash): Promise<PackedCar | undefined>
  put(escrowUid: Hash, result: PackedCar): Promise<void>
  remove(escrowUid: Hash): Promise<void>
}

export async function openResultStore(folder: string): Promise<ResultStore> {
  await mkdir(folder, { recursive: true })
  const find = async (escrowUid: Hash) =>
    (await readdir(folder)).find((name) => name.startsWith(escrowUid) && name.endsWith('.car'))

  return {
    async get(escrowUid) {
      const name = await find(escrowUid)
      const cid = name?.split('.')[1]
      return name && cid ? { cid, car: await readFile(join(folder, name)) } : undefined
    },
    async put(escrowUid, { cid, car }) {
      const path = join(folder, `${escrowUid}.${cid}`)
      await writeFile(`${path}.partial`, car, { flush: true })
      await rename(`${path}.partial`, `${path}.car`)
    },
    async remove(escrowUid) {
      const name = await find(escrowUid)
      if (name) await rm(join(folder, name), { force: true })
    },
  }
}
