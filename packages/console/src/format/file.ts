/** Drops what could disguise a file's extension, such as a right-to-left override, or name a folder. */
export function plainFileName(name: string): string {
  return name.replace(/[\p{Cc}\p{Cf}/\\]/gu, '_')
}

export function formatSize(bytes: number): string {
  if (bytes < 1024) return `${bytes} B`
  const [count, unit] = bytes < 1024 ** 2 ? [bytes / 1024, 'KiB'] : [bytes / 1024 ** 2, 'MiB']
  return `${Number(count.toFixed(1))} ${unit}`
}
