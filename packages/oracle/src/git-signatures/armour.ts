import type { KeyKind } from './key.js'

/** Armour headers, base64, and PGP's optional checksum. */
const BODY = /^(?:[\w-]+:.*\n)*([A-Za-z\d+/\n]+={0,2})(?:\n=[A-Za-z\d+/]{4})?$/

export const SIGNATURE_LABELS = {
  ssh: 'SSH SIGNATURE',
  pgp: 'PGP SIGNATURE',
  x509: 'SIGNED MESSAGE',
} satisfies Record<KeyKind, string>

/** The bytes in a text that is one armoured block with this label, and nothing else. */
export function dearmour(text: string, label: string): Buffer | undefined {
  const lines = text
    .split('\n')
    .map((line) => line.trim())
    .filter(Boolean)
  if (lines.shift() !== `-----BEGIN ${label}-----`) return undefined
  if (lines.pop() !== `-----END ${label}-----`) return undefined

  const base64 = BODY.exec(lines.join('\n'))?.[1]
  return base64 ? Buffer.from(base64, 'base64') : undefined
}

export function armour(bytes: Buffer, label: string): string {
  const body = bytes.toString('base64').replace(/.{1,64}/g, '$&\n')
  return `-----BEGIN ${label}-----\n${body}-----END ${label}-----\n`
}

/** Every block with this label, in a text that may hold other things too. */
export function findBlocks(text: string, label: string): string[] {
  const end = `-----END ${label}-----`
  return text
    .split(new RegExp(`(?=-----BEGIN ${label}-----)`))
    .filter((part) => part.startsWith(`-----BEGIN ${label}-----`) && part.includes(end))
    .map((part) => part.slice(0, part.indexOf(end) + end.length))
}
