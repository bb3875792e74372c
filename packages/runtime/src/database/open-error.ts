import { RecourseError } from '@recourse/core'
import { describeError } from '@recourse/core/internal/format'

const UNKNOWN_AUTHORITY = [
  'DEPTH_ZERO_SELF_SIGNED_CERT',
  'SELF_SIGNED_CERT_IN_CHAIN',
  'UNABLE_TO_GET_ISSUER_CERT',
  'UNABLE_TO_GET_ISSUER_CERT_LOCALLY',
  'UNABLE_TO_VERIFY_LEAF_SIGNATURE',
]

/** Says why the database cannot be opened, and what to set. */
export function openError(cause: unknown): RecourseError {
  return new RecourseError(`Cannot open the database: ${describeError(cause)}.`, {
    details: mendFor(cause),
  })
}

function mendFor(cause: unknown): string {
  const code = cause instanceof Error && 'code' in cause ? String(cause.code) : ''
  const text = describeError(cause)

  if (UNKNOWN_AUTHORITY.includes(code))
    return "Unlike psql, this checks the server's certificate. In DATABASE_URL, set sslmode=verify-full&sslrootcert=<the file of its certificate authority>, or sslmode=no-verify to encrypt without the check."
  if (code === 'ERR_TLS_CERT_ALTNAME_INVALID')
    return 'In DATABASE_URL, use a host that the certificate names, or set uselibpqcompat=true&sslmode=verify-ca beside sslrootcert to check only its authority.'
  if (text.includes('does not support SSL'))
    return 'Turn on TLS in the server, or set sslmode=disable in DATABASE_URL.'
  if (text.includes('unsupported startup parameter'))
    return 'A pooler refuses that parameter. Take it out of DATABASE_URL, and set it with `alter role`.'
  return 'Check DATABASE_URL.'
}
