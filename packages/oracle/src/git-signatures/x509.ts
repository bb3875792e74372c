import { X509Certificate } from 'node:crypto'
import { writeFile } from 'node:fs/promises'
import { join } from 'node:path'
import { withTemporaryFolder } from '../git/temporary-folder.js'
import { dearmour } from './armour.js'
import { readStatus, writeSignatureFiles } from './gnupg.js'
import type { PublicKey, SignedMessage } from './key.js'

const OPTIONS = ['--disable-crl-checks', '--no-common-certs-import']

export function parseX509Key(text: string): PublicKey | undefined {
  const der = dearmour(text, 'CERTIFICATE')
  return der && x509KeyOf(der)
}

export function x509KeyOf(der: Buffer): PublicKey | undefined {
  const certificate = parseCertificate(der)
  if (!certificate?.raw.equals(der)) return undefined

  const serial = Buffer.from(certificate.serialNumber, 'hex')
  return {
    kind: 'x509',
    text: certificate.toString(),
    fingerprint: fingerprintOf(certificate),
    isNamedIn: (signature) => signature.includes(serial),
    verify: (signed) => verify(certificate, signed),
  }
}

function parseCertificate(der: Buffer): X509Certificate | undefined {
  try {
    return new X509Certificate(der)
  } catch {
    return undefined
  }
}

/** SHA-1, as gpgsm and git show it. */
function fingerprintOf(certificate: X509Certificate): string {
  return certificate.fingerprint.replaceAll(':', '')
}

/** The signer must be this very certificate. Its issuer does not matter, and nor do those it issued. */
async function verify(certificate: X509Certificate, signed: SignedMessage): Promise<boolean> {
  const isCurrent = Date.now() <= Date.parse(certificate.validTo)
  if (!isCurrent) return false

  const status = await withTemporaryFolder(async (home) => {
    await writeFile(join(home, 'certificate'), certificate.raw)
    // gpgsm skips a malformed signer with no status line, so the import has to show that it works.
    await readStatus('gpgsm', home, [...OPTIONS, '--import', 'certificate'], ['IMPORT_RES'])
    return readStatus('gpgsm', home, [...OPTIONS, ...(await writeSignatureFiles(home, signed))])
  })
  return status.get('VALIDSIG')?.[0] === fingerprintOf(certificate)
}
