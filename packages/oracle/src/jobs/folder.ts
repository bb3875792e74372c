import { lstat, readdir, readFile } from 'node:fs/promises'
import { join } from 'node:path'
import dockerignore from '@balena/dockerignore'
import { InvalidInputError } from '@recourse/core'
import { OWN_FILES } from './job.js'
import { readText } from './spec.js'
import { TREE_LIMITS, type Tree } from './tree.js'

const SECRETS = /^\.env(rc|\.(?!(example|sample|template)$).*)?$|.\.env$/i
const LEAVE_OUT = 'Remove it, or list it in .dockerignore.'

/** Reads a folder that is about to be made public. */
export async function readFolder(root: string): Promise<Tree> {
  const { ignores, hasExceptions } = await readIgnoreFile(root)
  const tree: Tree = new Map()
  let bytes = 0
  let count = 0

  async function add(prefix: string) {
    for (const entry of await readdir(join(root, prefix), { withFileTypes: true })) {
      const path = prefix + entry.name
      const file = join(root, path)
      const isOwn = OWN_FILES.includes(path)
      const isIgnored = !isOwn && ignores(path)
      if (entry.name === '.git') continue
      if (entry.isDirectory() && (!isIgnored || hasExceptions)) await add(`${path}/`)
      if (entry.isDirectory() || isIgnored) continue

      if (!entry.isFile()) throw notRegular(file, entry.isSymbolicLink())
      if (SECRETS.test(entry.name))
        throw new InvalidInputError(`${file} may hold secrets, and a job is public.`, {
          details: LEAVE_OUT,
        })

      const { size, mode } = await lstat(file)
      bytes += size
      if (!isOwn) count += 1
      if (bytes > TREE_LIMITS.bytes || count > TREE_LIMITS.entries)
        throw new InvalidInputError(
          `${root} holds over ${TREE_LIMITS.entries} files or ${TREE_LIMITS.bytes} bytes.`,
          { details: 'List what the job does not need in .dockerignore.' },
        )
      tree.set(path, {
        bytes: new Uint8Array(await readFile(file)),
        executable: Boolean(mode & 0o100),
      })
    }
  }

  await add('')
  return tree
}

function notRegular(file: string, isLink: boolean) {
  const kind = isLink ? 'a link' : 'not a regular file'
  return new InvalidInputError(`${file} is ${kind}, which a job cannot hold.`, {
    details: LEAVE_OUT,
  })
}

async function readIgnoreFile(root: string) {
  const file = join(root, '.dockerignore')
  const stats = await lstat(file).catch(() => undefined)
  if (stats && !stats.isFile()) throw notRegular(file, stats.isSymbolicLink())

  const text = stats ? readText(await readFile(file), file) : ''
  const matcher = dockerignore.default({ ignorecase: false }).add(text)
  return { ignores: (path: string) => matcher.ignores(path), hasExceptions: /^\s*!/m.test(text) }
}
