import { writeFile } from 'node:fs/promises'
import { join } from 'node:path'
import { InvalidInputError } from '@recourse/core'
import { parseInput } from '@recourse/core/internal/input'
import { withTemporaryFolder } from '../git/temporary-folder.js'
import { challengeSchema, type GitKey, type KeyKind } from './key.js'
import { type KeyFile, readKeyFile } from './key-file.js'
import { loadKey, type ReadKeyOptions } from './read.js'
import { SIGNERS } from './sign.js'
import { checkProof } from './verify.js'

export type ProveKeyParameters = ReadKeyOptions & {
  /** Whatever `readKey` takes. */
  path: string
  challenge: string
  privateKeyPath?: string | undefined
}

/**
 * Signs a challenge with a key. The private half comes from the first of: `privateKeyPath`, the
 * file itself, the file beside it (`id` for `id.pub`, `me.key` for `me.crt`), and the user's agent
 * or keyring. The proof is checked as an oracle will check it, before anyone pays to register it.
 */
export async function proveKey(
  parameters: ProveKeyParameters,
): Promise<GitKey & { fingerprint: string }> {
  const { path, privateKeyPath, keyringHome } = parameters
  const challenge = parseInput(challengeSchema, parameters.challenge, 'challenge')
  const { key, file } = await loadKey(path, { keyringHome })
  const privateFile = privateKeyPath
    ? await readKeyFile(privateKeyPath)
    : file && (await findPrivateFile(file, key.kind))

  const proof = await withTemporaryFolder(async (folder) => {
    const messagePath = join(folder, 'challenge')
    await writeFile(messagePath, challenge)
    return SIGNERS[key.kind]({ key, privateFile, keyringHome, folder, messagePath })
  })

  const proven = { kind: key.kind, publicKey: key.text, proof, fingerprint: key.fingerprint }
  if ((await checkProof(proven, challenge)).valid) return proven
  throw new InvalidInputError(`The signature made for ${path} does not verify with that key.`, {
    details: 'Check that the private key is its other half, and that the key has not expired.',
  })
}

async function findPrivateFile(file: KeyFile, kind: KeyKind): Promise<KeyFile | undefined> {
  if (file.hasPrivateKey) return file

  const path =
    kind === 'x509' ? file.path.replace(/\.\w+$/, '.key') : file.path.replace(/\.pub$/, '')
  const beside = await readKeyFile(path).catch(() => undefined)
  return beside?.hasPrivateKey ? beside : undefined
}
