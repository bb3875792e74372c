import { posix } from 'node:path'
import { buffer } from 'node:stream/consumers'
import { readArchive } from './archive.js'
import type { Files } from './types.js'
import type { Workspace } from './workspace.js'

/** The regular files in a folder of a stopped container, or nothing if they are over the limits. */
export async function collectFiles(
  { client, limits, signal }: Workspace,
  container: string,
  folder: string,
): Promise<Files | undefined> {
  const files: Files = new Map()
  let root: string | undefined
  let count = 0
  let bytes = 0

  const entries = readArchive(client, ['cp', `${container}:${folder}`, '-'], signal)
  for await (const { header, body } of entries) {
    // The folder comes first, under a name that differs from one engine to the next.
    if (root === undefined) {
      root = posix.join('/', header.name)
      continue
    }
    const linkTarget = header.type === 'link' ? files.get(pathIn(root, header.linkname)) : undefined
    count += 1
    bytes += linkTarget?.length ?? header.size
    if (count > limits.files || bytes > limits.fileBytes) return undefined

    const path = pathIn(root, header.name)
    if (path === '' || path.split('/')[0] === '..') continue
    if (linkTarget) files.set(path, linkTarget)
    else if (header.type === 'file') files.set(path, new Uint8Array(await buffer(body)))
  }
  return files
}

const pathIn = (root: string, name: string) => posix.relative(root, posix.join('/', name))
