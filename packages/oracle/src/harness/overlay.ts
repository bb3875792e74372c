import { readFile } from 'node:fs/promises'
import { join } from 'node:path'
import picomatch from 'picomatch'
import { CONFIG_FILE } from './config.js'
import { hasFile, type Tree } from './tree.js'

const ALWAYS_PROTECTED = [
  '**/.*',
  '**/.*/**',
  '**/{Dockerfile,Containerfile}{,.*}',
  '**/*.{dockerfile,lock}',
  CONFIG_FILE,
]

export type Overlay = {
  /** The solution's files that go on top of the test repository. */
  supplied: Tree
  /** What the solution adds or changes in vain. */
  ignored: string[]
}

/** Whether a file can go there without passing through a link, or taking a folder's place. */
function fits(tests: Tree, path: string) {
  const parts = path.split('/')
  return parts.every((_, index) => {
    const kind = tests.entries.get(parts.slice(0, index + 1).join('/'))?.kind
    return kind === undefined || kind === (index === parts.length - 1 ? 'file' : 'folder')
  })
}

async function isUnchanged(tests: Tree, solution: Tree, path: string) {
  if (!hasFile(tests, path) || !hasFile(solution, path)) return false
  if (tests.entries.get(path)?.size !== solution.entries.get(path)?.size) return false
  const original = await readFile(join(tests.root, path))
  return original.equals(await readFile(join(solution.root, path)))
}

/**
 * Chooses what comes from the solution. A protected path does so only if `solutionPaths` names
 * that very file, so that `src/**` never hands over the tests that lie beside the code.
 */
export async function selectOverlay(
  tests: Tree,
  solution: Tree,
  { solutionPaths, protectedPaths }: { solutionPaths: string[]; protectedPaths: string[] },
): Promise<Overlay> {
  const folders = solutionPaths.filter((path) => !path.includes('*')).map((path) => `${path}/**`)
  const isAllowed = picomatch([...solutionPaths, ...folders], { dot: true })
  const isProtected = picomatch([...ALWAYS_PROTECTED, ...protectedPaths], { dot: true })
  const mayCome = (path: string) =>
    // To a pattern's regular expression, a line break would be the end of the path.
    !/[\p{Cc}\u2028\u2029]/u.test(path) &&
    (solutionPaths.includes(path) || (isAllowed(path) && !isProtected(path)))

  const supplied: Tree = { root: solution.root, entries: new Map() }
  const ignored: string[] = []
  for (const [path, entry] of solution.entries) {
    if (entry.kind === 'folder' || (await isUnchanged(tests, solution, path))) continue
    if (entry.kind === 'file' && mayCome(path) && fits(tests, path)) {
      supplied.entries.set(path, entry)
    } else ignored.push(path)
  }
  return { supplied, ignored: ignored.sort() }
}
