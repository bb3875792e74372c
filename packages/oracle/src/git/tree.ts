import { quote } from '@recourse/core/internal/format'
import { formatMebibytes, gitLimits } from './limits.js'

/** A path need not be UTF-8, so it is kept as Latin-1: one character for each byte. */
export type TreeEntry = { path: string; size: number; isLink: boolean }

export const TOO_MANY_ENTRIES = `it has more than ${gitLimits.treeEntries} files and folders`

/** Parses the output of `git ls-tree --long -z`. */
export function parseTree(listing: Buffer): TreeEntry[] {
  const rows = listing.toString('latin1').matchAll(/(\d+) \w+ \w+ +(\S+)\t([^\0]*)\0/g)
  return Array.from(rows, ([, mode, size, path = '']) => ({
    path,
    size: Number(size) || 0,
    isLink: mode === '120000',
  }))
}

/** Why a tree is too much to check out, if it is. */
export function findExcess(entries: TreeEntry[]): string | undefined {
  const { treeEntries, treeBytes, fileBytes, pathBytes, nameBytes } = gitLimits
  if (entries.length > treeEntries) return TOO_MANY_ENTRIES
  if (entries.reduce((total, { size }) => total + size, 0) > treeBytes) {
    return `its files add up to more than ${formatMebibytes(treeBytes)}`
  }

  for (const { path, size, isLink } of entries) {
    const named = (fault: string) => `${quote(Buffer.from(path, 'latin1').toString())} ${fault}`
    if (size > fileBytes) return named(`is over ${formatMebibytes(fileBytes)}`)
    if (path.length > pathBytes) return named(`is a path of over ${pathBytes} bytes`)
    if (path.split('/').some((name) => name.length > nameBytes)) {
      return named(`has a name of over ${nameBytes} bytes`)
    }
    if (isLink && (size === 0 || size > pathBytes)) {
      return named(`is a link whose target is empty or over ${pathBytes} bytes`)
    }
  }
  return undefined
}
