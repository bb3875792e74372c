import { mkdir, mkdtemp, readlink, realpath, rm, writeFile } from 'node:fs/promises'
import { join } from 'node:path'
import { InvalidInputError } from '@recourse/core'
import { OutputLimitError, type ProgramOptions, stderrTail } from './program.js'
import { git, outputOf, tryGit } from './run.js'
import { findExcess, parseTree, TOO_MANY_ENTRIES, type TreeEntry } from './tree.js'

/** These outrank the tree's own `.gitattributes`, so each file has exactly the bytes committed. */
const NO_CONVERSIONS = '* -text -eol -crlf -ident -filter -working-tree-encoding\n'

/** Old tools wrote these harmless flaws into many real repositories. */
const FSCK = '--strict=zeroPaddedFilemode=ignore,badFilemode=ignore'

/** Writes a commit's tree to a new folder in `parent`. A submodule becomes an empty folder. */
export async function checkOut(
  hash: string,
  repository: ProgramOptions,
  parent: string,
): Promise<string> {
  const unusable = (fault: string) =>
    new InvalidInputError(`Commit ${hash} cannot be checked out: ${fault}.`)

  // Measured before anything is written: a few small trees can name billions of files.
  const entries = await git(['ls-tree', '-r', '-t', '-z', '--long', hash], repository).then(
    parseTree,
    (error: unknown) => {
      throw error instanceof OutputLimitError ? unusable(TOO_MANY_ENTRIES) : error
    },
  )
  const fault = findExcess(entries) ?? (await findMalformation(hash, repository))
  if (fault) throw unusable(fault)

  await mkdir(join(repository.home, 'info'), { recursive: true })
  await writeFile(join(repository.home, 'info', 'attributes'), NO_CONVERSIONS)

  // The name is random, so no link can climb out of the folder and back in.
  const folder = await mkdtemp(join(parent, 'tree-'))
  const env = { GIT_WORK_TREE: folder, GIT_INDEX_FILE: `${folder}.index` }
  const read = await tryGit(['read-tree', '--reset', '-u', hash], { ...repository, env })
  if (/^error: invalid path/m.test(read.stderr)) throw unusable(stderrTail(read.stderr))
  outputOf(read)

  await removeStrayLinks(folder, entries)
  return folder
}

/**
 * Runs git's fsck, which refuses `.git`, `..` and duplicate names, on this tree alone. On the whole
 * download, it would blame the commit for old history, or for junk that the host slipped in.
 */
async function findMalformation(hash: string, repository: ProgramOptions) {
  const base = join(await mkdtemp(join(repository.home, 'fsck-')), 'tree')
  const name = await git(['pack-objects', '--quiet', '--revs', '--window=0', base], {
    ...repository,
    input: `${hash}^{tree}\n`,
  })
  const pack = `${base}-${name.toString().trim()}.pack`
  const result = await tryGit(['index-pack', FSCK, '-o', `${base}.idx`, pack], repository)

  const flaw = /^error: object \w+: (.+)/m.exec(result.stderr)?.[1]
  if (flaw) return `its tree is malformed (${stderrTail(flaw)})`
  outputOf(result)
  return undefined
}

/** Removes each link that leads out of the tree, or nowhere, so no reader can be led to the host's files. */
async function removeStrayLinks(folder: string, entries: TreeEntry[]): Promise<void> {
  const root = Buffer.from(`${folder}/`).toString('latin1')
  for (const { path } of entries.filter(({ isLink }) => isLink)) {
    const link = Buffer.from(root + path, 'latin1')
    const [target, end] = await Promise.all([
      readlink(link, 'latin1'),
      realpath(link, 'latin1'),
    ]).catch(() => ['/', ''])
    if (target.startsWith('/') || !`${end}/`.startsWith(root)) await rm(link, { force: true })
  }
}
