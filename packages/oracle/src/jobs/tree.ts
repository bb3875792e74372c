import { InvalidInputError } from '@recourse/core'
import { quote } from '@recourse/core/internal/format'
import { MiB } from '../engine/limits.js'

export type TreeFile = { bytes: Uint8Array; executable: boolean }

/** A folder's files by their relative path, with `/` between its parts. */
export type Tree = Map<string, TreeFile>

/** For a job's files, and for a result's output folder. */
export const TREE_LIMITS = {
  bytes: 12 * MiB,
  /** Files and folders. */
  entries: 1000,
  depth: 16,
  pathBytes: 512,
} as const

/** Whether it names one thing inside a folder, on any system. */
export function isSafeName(name: string): boolean {
  return (
    !['', '.', '..'].includes(name) &&
    !/[/\\\p{Cc}\p{Cs}]/u.test(name) &&
    Buffer.byteLength(name) <= 255
  )
}

/** Throws unless the files are within the limits, and can all be written inside one folder. */
export function checkTree(tree: Tree, what: string): void {
  const invalid = (fault: string) => new InvalidInputError(`Invalid ${what}: ${fault}.`)
  const folders = new Set<string>()
  let bytes = 0

  for (const [path, file] of tree) {
    const names = path.split('/')
    if (!names.every(isSafeName)) throw invalid(`${quote(path)} is not a plain relative path`)
    if (names.length > TREE_LIMITS.depth)
      throw invalid(`${quote(path)} is over ${TREE_LIMITS.depth} levels deep`)
    if (Buffer.byteLength(path) > TREE_LIMITS.pathBytes)
      throw invalid(`the path ${quote(path)} is over ${TREE_LIMITS.pathBytes} bytes`)
    for (let end = 1; end < names.length; end++) folders.add(names.slice(0, end).join('/'))
    bytes += file.bytes.length
  }

  const both = [...folders].find((folder) => tree.has(folder))
  if (both) throw invalid(`${quote(both)} is both a file and a folder`)
  if (tree.size + folders.size > TREE_LIMITS.entries)
    throw invalid(`it has over ${TREE_LIMITS.entries} files and folders`)
  if (bytes > TREE_LIMITS.bytes) throw invalid(`its files are over ${TREE_LIMITS.bytes} bytes`)
}

export function plainFile(content: string | Uint8Array): TreeFile {
  const bytes = typeof content === 'string' ? new TextEncoder().encode(content) : content
  return { bytes, executable: false }
}

export function sorted(tree: Tree): Tree {
  return new Map([...tree].sort(([a], [b]) => (a < b ? -1 : 1)))
}
