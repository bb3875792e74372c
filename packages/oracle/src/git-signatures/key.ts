import * as z from 'zod'

/** For a public key, and again for its proof. */
export const MAX_KEY_BYTES = 16 * 1024
export const MAX_KEYS = 64
export const VERIFY_TIMEOUT_SECONDS = 30

export const keyKindSchema = z.enum(['ssh', 'pgp', 'x509'])
export type KeyKind = z.infer<typeof keyKindSchema>

export type { GitKey } from '@recourse/core/work'

export const challengeSchema = z.string().min(1).max(4096)

export type SignedMessage = { signature: Buffer; message: Uint8Array; purpose: 'commit' | 'proof' }

/** Exactly one public key. Programs see only what was parsed, never a stranger's own text. */
export type PublicKey = {
  kind: KeyKind
  text: string
  fingerprint: string
  /** Whether the signature claims to be by this key. It proves nothing, but takes no process. */
  isNamedIn(signature: Buffer): boolean
  verify(signed: SignedMessage): Promise<boolean>
}
