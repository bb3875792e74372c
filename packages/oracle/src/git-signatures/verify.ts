import { InvalidInputError } from '@recourse/core'
import { parseInput } from '@recourse/core/internal/input'
import { commitHashSchema } from '@recourse/core/internal/work'
import { InconclusiveError } from '../errors.js'
import { dearmour, SIGNATURE_LABELS } from './armour.js'
import { isCommitOf, splitCommit } from './commit.js'
import {
  challengeSchema,
  type GitKey,
  type KeyKind,
  keyKindSchema,
  MAX_KEY_BYTES,
  MAX_KEYS,
  type PublicKey,
} from './key.js'
import { parsePgpKey } from './pgp.js'
import { parseSshKey } from './ssh.js'
import { parseX509Key } from './x509.js'

const PARSERS = { ssh: parseSshKey, pgp: parsePgpKey, x509: parseX509Key }
const KIND_NAMES = { ssh: 'SSH', pgp: 'PGP', x509: 'X.509' }

export type ProofCheck = { valid: boolean; fingerprint?: string }

export type SignatureCheck =
  { verified: true; kind: KeyKind; fingerprint: string } | { verified: false; reason: string }

/** Whether the key signed this challenge. A malformed key is not valid, and has no fingerprint. */
export async function checkProof(key: GitKey, challenge: string): Promise<ProofCheck> {
  parseInput(challengeSchema, challenge, 'challenge')
  const publicKey = parseKey(key)
  if (!publicKey) return { valid: false }

  const valid = await isProven(publicKey, key.proof, challenge)
  return { valid, fingerprint: publicKey.fingerprint }
}

/**
 * Whether one key both signed the commit and proved itself for this challenge. If a program that
 * could have said yes is missing or crashes, it throws an `InconclusiveError` and does not say no.
 */
export async function verifyCommitSignature(
  commit: { raw: Uint8Array; hash: string },
  keys: readonly GitKey[],
  challenge: string,
): Promise<SignatureCheck> {
  const hash = parseInput(commitHashSchema, commit.hash, 'commit hash')
  parseInput(challengeSchema, challenge, 'challenge')
  if (!isCommitOf(hash, commit.raw)) throw new InvalidInputError(`This is not commit ${hash}.`)
  if (keys.length > MAX_KEYS) throw new InvalidInputError(`Give at most ${MAX_KEYS} keys.`)

  const { signatures, message } = splitCommit(hash, commit.raw)
  const [armoured, ...others] = signatures
  if (armoured === undefined) return { verified: false, reason: 'The commit is not signed.' }
  const { kind, signature } = (others.length === 0 && readSignature(armoured)) || {}
  if (!kind || !signature) {
    return { verified: false, reason: "The commit's signature is malformed." }
  }

  let reason = `The commit's ${KIND_NAMES[kind]} signature is not by a registered key.`
  let fault: InconclusiveError | undefined
  for (const key of keys) {
    const publicKey = key.kind === kind ? parseKey(key) : undefined
    if (!publicKey?.isNamedIn(signature)) continue

    const { fingerprint } = publicKey
    try {
      if (!(await publicKey.verify({ signature, message, purpose: 'commit' }))) {
        reason = `The commit's signature does not match key ${fingerprint}, or that key has expired or is revoked.`
      } else if (!(await isProven(publicKey, key.proof, challenge))) {
        reason = `Key ${fingerprint} signed the commit, but its proof of possession is not valid for this solver.`
      } else {
        return { verified: true, kind, fingerprint }
      }
    } catch (error) {
      // A later key may still settle it.
      if (!(error instanceof InconclusiveError)) throw error
      fault = error
    }
  }
  if (fault) throw fault
  return { verified: false, reason }
}

function parseKey({ kind, publicKey }: GitKey): PublicKey | undefined {
  const isReadable =
    keyKindSchema.safeParse(kind).success && Buffer.byteLength(publicKey) <= MAX_KEY_BYTES
  return isReadable ? PARSERS[kind](publicKey) : undefined
}

function readSignature(text: string): { kind: KeyKind; signature: Buffer } | undefined {
  if (Buffer.byteLength(text) > MAX_KEY_BYTES) return undefined
  for (const kind of keyKindSchema.options) {
    const signature = dearmour(text, SIGNATURE_LABELS[kind])
    if (signature) return { kind, signature }
  }
  return undefined
}

async function isProven(key: PublicKey, proof: string, challenge: string): Promise<boolean> {
  const { kind, signature } = readSignature(proof) ?? {}
  if (kind !== key.kind || !signature || !key.isNamedIn(signature)) return false
  return key.verify({ signature, message: Buffer.from(challenge), purpose: 'proof' })
}
