import { InvalidInputError } from '@recourse/core'
import { accountOf } from '@recourse/core/internal/chain'
import { getGitKeys, registerGitKey, revokeGitKey } from '@recourse/core/work'
import { checkProof, proveKey, readKey } from '@recourse/oracle'
import { Command, Option } from 'commander'
import type { Address } from 'viem'
import { address, wholeNumber } from '../arguments.js'
import {
  columns,
  JSON_FLAG,
  type OutputOptions,
  printFailure,
  printProgress,
  printResult,
  table,
} from '../output.js'
import { looksLikeKey } from '../secrets.js'
import { openSession, openSigningSession, type Session } from '../work/session.js'

type KeyStatus = 'active' | 'revoked' | 'invalid'
type ListedKey = { index: number; kind: string; fingerprint: string | undefined; status: KeyStatus }

const PATH = '--path <file>'

export function keyCommands(): Command[] {
  return [
    new Command('register-key')
      .description('register a key that signs your commits')
      .requiredOption(PATH, "an SSH key, a PGP key or its id, or an X.509 key's certificate")
      .option(
        '--private-key-path <file>',
        'its private half (default: the file beside it, or your agent or keyring)',
      )
      .action(register),
    new Command('check-key')
      .description("show an account's keys, and fail unless oracles would accept one")
      .option('--address <address>', 'whose keys (default: yours)', address)
      .option(PATH, 'fail unless they would accept this one')
      .action(check),
    new Command('revoke-key')
      .description('revoke one of your keys; it still counts for what you have revealed')
      .option(PATH, 'the key')
      .addOption(
        new Option('--index <n>', 'its index, as check-key shows it')
          .argParser(wholeNumber(0, 1000))
          .conflicts('path'),
      )
      .action(revoke),
  ].map((command) => command.option(...JSON_FLAG))
}

async function register(options: OutputOptions & { path: string; privateKeyPath?: string }) {
  const path = keyPath(options.path)
  const privateKeyPath = options.privateKeyPath && keyPath(options.privateKeyPath)
  const session = await openSigningSession()
  const { walletClient, account, on } = session
  const { kind, publicKey, fingerprint } = await readKey(path)
  const { keys, challenge, texts } = await readKeys(session, account)

  // A PGP key keeps its fingerprint when it gains a subkey or a later expiry, and is then registered anew.
  const isNew = !keys.some(({ index, status }) => status === 'active' && texts[index] === publicKey)
  let transactionHash: string | undefined
  if (isNew) {
    printProgress(`Proving that you hold ${fingerprint}…`)
    const key = await proveKey({ path, privateKeyPath, challenge })
    printProgress('Registering it…')
    transactionHash = await registerGitKey(walletClient, { ...on, key })
  }

  printResult(
    options,
    { account, kind, fingerprint, transactionHash },
    table([
      [isNew ? 'Registered' : 'Already registered', `${kind} ${fingerprint}`],
      ['Account', account],
      ['Transaction', transactionHash],
    ]),
  )
}

async function check(options: OutputOptions & { address?: Address; path?: string }) {
  const session = await openSession()
  const account = options.address ?? accountOf(session.wallet()).address
  const wanted = await fingerprintAt(options.path)
  const { keys } = await readKeys(session, account)

  const registered = activeAmong(keys, wanted).length > 0
  const rows = keys.map((key) => [`${key.index}`, key.kind, key.status, key.fingerprint ?? ''])
  printResult(
    options,
    { account, registered, keys },
    keys.length > 0 ? columns([['Index', 'Kind', 'Status', 'Fingerprint'], ...rows]) : 'No keys.',
  )
  if (!registered) printFailure(`${describeMissingKey(account, wanted)} \`register-key\` adds one.`)
}

async function revoke(options: OutputOptions & { path?: string; index?: number }) {
  const { path, index } = options
  if (path === undefined && index === undefined)
    throw new InvalidInputError('Name the key with --path or --index.')
  const session = await openSigningSession()
  const { walletClient, account, on } = session

  const wanted = await fingerprintAt(path)
  const indexes =
    index === undefined
      ? activeAmong((await readKeys(session, account)).keys, wanted).map((key) => key.index)
      : [index]
  if (indexes.length === 0) throw new InvalidInputError(describeMissingKey(account, wanted))

  const revoked = []
  for (const index of indexes)
    revoked.push({ index, transactionHash: await revokeGitKey(walletClient, { ...on, index }) })
  printResult(
    options,
    { account, revoked },
    revoked.map((key) => `Revoked key ${key.index}, in ${key.transactionHash}.`).join('\n'),
  )
}

/** The chain checks no proof, so each is checked here as an oracle would. */
async function readKeys({ publicClient, on }: Session, account: Address) {
  const { keys: registered, challenge } = await getGitKeys(publicClient, { ...on, account })
  const keys: ListedKey[] = []
  for (const key of registered) {
    const { valid, fingerprint } = await checkProof(key, challenge)
    const status = key.revokedInBlock !== undefined ? 'revoked' : valid ? 'active' : 'invalid'
    keys.push({ index: key.index, kind: key.kind, fingerprint, status })
  }
  return { keys, challenge, texts: registered.map(({ publicKey }) => publicKey) }
}

function activeAmong(keys: ListedKey[], wanted: string | undefined): ListedKey[] {
  return keys.filter((key) => key.status === 'active' && (!wanted || key.fingerprint === wanted))
}

function describeMissingKey(account: Address, fingerprint: string | undefined): string {
  return `${account} has no active key${fingerprint ? ` ${fingerprint}` : ''}.`
}

async function fingerprintAt(path: string | undefined): Promise<string | undefined> {
  return path === undefined ? undefined : (await readKey(keyPath(path))).fingerprint
}

/** An error names the path, which must then not be the account's own key. */
function keyPath(text: string): string {
  if (!looksLikeKey(text)) return text
  throw new InvalidInputError(
    'Give the file of the key that signs your commits, not a private key.',
  )
}
