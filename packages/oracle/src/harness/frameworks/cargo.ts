import { posix } from 'node:path'
import { InvalidInputError } from '@recourse/core'
import { quote } from '@recourse/core/internal/format'
import * as z from 'zod'
import { readDocument } from '../documents.js'
import { HARNESS, REPORTS, WORK } from '../folders.js'
import { readCargoReport } from '../reports/cargo.js'
import { filesOf, hasFile, type Tree } from '../tree.js'
import { type FrameworkSetup, unlockedWarning } from './setup.js'

const MAX_MANIFESTS = 500

const dependencies = z.record(z.string(), z.unknown()).default({})
const tablesSchema = z.object({
  dependencies,
  'dev-dependencies': dependencies,
  'build-dependencies': dependencies,
})
const targetSchema = z.object({ path: z.string().optional(), harness: z.boolean().default(true) })
const manifestSchema = tablesSchema.extend({
  target: z.record(z.string(), tablesSchema).default({}),
  workspace: tablesSchema.optional(),
  lib: targetSchema.optional(),
  bin: z.array(targetSchema).default([]),
  test: z.array(targetSchema).default([]),
})
type Manifest = z.infer<typeof manifestSchema> & { folder: string }

const localSchema = z.union([z.object({ path: z.string() }), z.object({ workspace: z.boolean() })])

// A manifest may name targets that only the solution will bring, and Cargo reads none without them.
const FETCH = [
  `cp -R ${WORK} /tmp/fetch`,
  'cd /tmp/fetch',
  `find . -name Cargo.toml -exec sh -c 'cd "$(dirname "$0")" && mkdir -p src && touch src/lib.rs src/main.rs' {} \\;`,
  'cargo fetch $(test -f Cargo.lock && echo --locked)',
  `cp Cargo.lock ${WORK}`,
  'rm -rf /tmp/fetch',
].join(' && ')

const RUN = `set -e
cargo test --offline --workspace --tests --no-run --message-format=json-render-diagnostics > ${REPORTS}/build.jsonl
exec cargo test --offline --workspace --tests --no-fail-fast \\
  --config 'target."cfg(all())".runner = ["sh", "${HARNESS}/binary.sh"]'
`

// Stable libtest has no JSON. Its log file is apart from whatever the tests print.
const BINARY = `set -e
report="${REPORTS}/$(basename "$1")"
"$1" --list --logfile "$report.list" > /dev/null 2>&1
exec "$1" --logfile "$report.log"
`

function needsDownloads({ target, workspace, ...own }: Manifest) {
  return [own, ...Object.values(target), ...(workspace ? [workspace] : [])]
    .flatMap((each) => [each.dependencies, each['dev-dependencies'], each['build-dependencies']])
    .flatMap(Object.values)
    .some((dependency) => !localSchema.safeParse(dependency).success)
}

/** Paths from the crate's folder, as patterns from the repository's. */
function patternsOf({ folder }: Manifest, paths: (string | undefined)[]): string[] {
  return paths
    .flatMap((path) => (path ? posix.join(folder, path) : []))
    .filter((pattern) => /^[\w./ -]+(\*\*)?$/.test(pattern))
}

function codeOf(manifest: Manifest): string[] {
  const roots = [manifest.lib, ...manifest.bin].map((target) => target?.path)
  return patternsOf(manifest, ['src/**', ...roots.filter((path) => !path?.startsWith('src/'))])
}

function testsOf(manifest: Manifest): string[] {
  const declared = manifest.test.map(({ path }) => path)
  return patternsOf(manifest, ['tests/**', 'benches/**', 'examples/**', ...declared])
}

/** Needs integration tests: unit tests are in `src/`, where the solver writes them. */
export async function detectCargo(tests: Tree): Promise<FrameworkSetup | undefined> {
  if (!hasFile(tests, 'Cargo.toml')) return undefined
  const files = filesOf(tests)
  const manifests: Manifest[] = []
  for (const path of files.filter((p) => /(^|\/)Cargo\.toml$/.test(p)).slice(0, MAX_MANIFESTS)) {
    // Below tests/, a manifest is a fixture, and may be malformed on purpose.
    if (/(^|\/)tests\//.test(path)) continue
    const manifest = await readDocument(tests, path, manifestSchema)
    if (manifest?.test.some(({ harness }) => !harness)) {
      throw new InvalidInputError(`${quote(path)} has a test with harness = false.`, {
        details: 'Such a test leaves no report. Run it from a custom Dockerfile.',
      })
    }
    if (manifest) manifests.push({ ...manifest, folder: posix.dirname(path) })
  }

  const declared = manifests.some(({ test }) => test.length > 0)
  if (!declared && !files.some((path) => /(^|\/)tests\/.+\.rs$/.test(path))) return undefined

  const network = manifests.some(needsDownloads)
  return {
    framework: 'cargo',
    installer: 'cargo',
    image: 'docker.io/library/rust:1',
    install: [`RUN ${network ? FETCH : 'cargo --version'}`],
    network: network || files.some((path) => /^rust-toolchain(\.toml)?$/.test(path)),
    scripts: { 'run.sh': RUN, 'binary.sh': BINARY },
    solutionPaths: manifests.flatMap(codeOf),
    protectedPaths: [
      ...manifests.flatMap(testsOf),
      '**/{Cargo.toml,build.rs,rust-toolchain,rust-toolchain.toml}',
      'target/**',
    ],
    warnings: network && !hasFile(tests, 'Cargo.lock') ? [unlockedWarning('Cargo.lock')] : [],
    readReport: readCargoReport,
  }
}
