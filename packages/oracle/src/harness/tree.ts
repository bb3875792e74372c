import { chmod, copyFile, lstat, mkdir, opendir, readlink, symlink } from 'node:fs/promises'
import { dirname, join } from 'node:path'
import { InvalidInputError } from '@recourse/core'
import { quote } from '@recourse/core/internal/format'

const MAX_ENTRIES = 50_000
const MAX_BYTES = 512 * 2 ** 20
const MAX_PATH_BYTES = 512

export type FolderEntry = { kind: 'file' | 'link' | 'folder'; size: number; executable: boolean }

/** What a folder holds, by relative path. No path leads through a link. */
export type Tree = { root: string; entries: Map<string, FolderEntry> }

/** Lists a checkout, without git's own files. `what` names it in errors. */
export async function readTree(root: string, what: string): Promise<Tree> {
  const entries = new Map<string, FolderEntry>()
  let bytes = 0

  async function visit(folder: string) {
    for await (const { name } of await opendir(join(root, folder))) {
      // Node puts U+FFFD into a name that is not UTF-8, and then cannot open it.
      if (name === '.git' || name.includes('\uFFFD')) continue
      const path = folder + name
      if (Buffer.byteLength(path) > MAX_PATH_BYTES) {
        throw new InvalidInputError(
          `The ${what} has a path of over ${MAX_PATH_BYTES} bytes: ${quote(path)}.`,
        )
      }

      const stats = await lstat(join(root, path))
      if (!stats.isFile() && !stats.isDirectory() && !stats.isSymbolicLink()) continue
      const kind = stats.isFile() ? 'file' : stats.isDirectory() ? 'folder' : 'link'
      entries.set(path, { kind, size: stats.size, executable: (stats.mode & 0o100) !== 0 })
      if (kind === 'file') bytes += stats.size
      if (entries.size > MAX_ENTRIES || bytes > MAX_BYTES) {
        throw new InvalidInputError(
          `The ${what} holds more than ${MAX_ENTRIES} files or ${MAX_BYTES / 2 ** 20} MiB.`,
        )
      }

      if (kind === 'folder') await visit(`${path}/`)
    }
  }

  await visit('')
  return { root, entries }
}

export function hasFile(tree: Tree, path: string): boolean {
  return tree.entries.get(path)?.kind === 'file'
}

/** Regular files only, in an order that does not depend on the file system. */
export function filesOf(tree: Tree): string[] {
  return [...tree.entries.keys()].filter((path) => hasFile(tree, path)).sort()
}

/** Copies a link as a link, so that only a container ever resolves it. */
export async function copyTree({ root, entries }: Tree, destination: string): Promise<void> {
  await mkdir(destination, { recursive: true })
  // Links come last: where the file system ignores case, one could stand in for a later folder.
  const linksLast = [...entries].sort(([, a], [, b]) => +(a.kind === 'link') - +(b.kind === 'link'))

  for (const [path, { kind, executable }] of linksLast) {
    const [from, to] = [join(root, path), join(destination, path)]
    await mkdir(kind === 'folder' ? to : dirname(to), { recursive: true })
    if (kind === 'link') await symlink(await readlink(from), to)
    if (kind !== 'file') continue
    await copyFile(from, to)
    await chmod(to, executable ? 0o755 : 0o644)
  }
}
