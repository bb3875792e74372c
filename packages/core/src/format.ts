import type { Hex } from 'viem'

/** `0x3f9a…c21e` */
export function formatHex(hex: Hex): string {
  return `${hex.slice(0, 6)}…${hex.slice(-4)}`
}

/** Unix seconds as `2027-01-04T09:00:00Z`. A uint48 can lie beyond what `Date` holds. */
export function formatTime(seconds: number | bigint): string {
  const date = new Date(Number(seconds) * 1000)
  return Number.isNaN(date.getTime())
    ? `Unix time ${seconds}`
    : date.toISOString().replace('.000', '')
}

/** The two largest units, as in `23 h 10 min`. */
export function formatDuration(seconds: number | bigint): string {
  const total = Math.max(0, Number(seconds))
  const parts = [
    [Math.floor(total / 86_400), 'd'],
    [Math.floor(total / 3600) % 24, 'h'],
    [Math.floor(total / 60) % 60, 'min'],
    [total % 60, 's'],
  ] as const
  const first = parts.findIndex(([count]) => count > 0)
  if (first === -1) return '0 s'
  return parts
    .slice(first, first + 2)
    .filter(([count]) => count > 0)
    .map((part) => part.join(' '))
    .join(' ')
}

/** Text from outside, made safe to put in a message: quoted, escaped and cut short. */
export function quote(text: string, maxLength = 80): string {
  return JSON.stringify(text.length > maxLength ? `${text.slice(0, maxLength)}…` : text)
}
