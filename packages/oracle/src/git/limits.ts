import { MAX_HOST_LENGTH, MAX_HOSTS } from '@recourse/core/internal/work'

const MIB = 1024 * 1024

/** What a commit may cost. The limits on content decide verdicts, so every oracle has the same. */
export const gitLimits = {
  hosts: MAX_HOSTS,
  hostLength: MAX_HOST_LENGTH,
  /** From one host, as sent. */
  downloadBytes: 256 * MIB,
  commitBytes: MIB,
  /** Files, links and folders. */
  treeEntries: 50_000,
  treeBytes: 512 * MIB,
  fileBytes: 128 * MIB,
  pathBytes: 512,
  nameBytes: 255,
} as const

export function formatMebibytes(bytes: number): string {
  return `${Math.ceil(bytes / MIB)} MiB`
}
