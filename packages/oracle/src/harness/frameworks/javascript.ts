import { InvalidInputError } from '@recourse/core'
import * as z from 'zod'
import type { Framework } from '../config.js'
import { readDocument, readText } from '../documents.js'
import { WORK } from '../folders.js'
import { filesOf, hasFile, type Tree } from '../tree.js'
import { commandOf, RUNNERS } from './javascript-runners.js'
import { expandScript, pathsRunBy, scriptOf } from './javascript-scripts.js'
import { NODE_COMPLETION_HOOK, NODE_REPORTER } from './node-hooks.js'
import { type FrameworkSetup, unlockedWarning } from './setup.js'

const TEST_FILE = /((^|\/)(tests?|__tests__)\/.*|(^|[/._-])(test|spec))\.[cm]?[jt]sx?$/
const MAX_SAMPLED_FILES = 20

const dependencies = z.record(z.string(), z.string()).default({})
const manifestSchema = z.object({
  scripts: z.record(z.string(), z.string().catch('')).default({}),
  dependencies,
  devDependencies: dependencies,
  optionalDependencies: dependencies,
  workspaces: z.unknown().optional(),
  packageManager: z.string().default(''),
})
type Manifest = z.infer<typeof manifestSchema>

// Install scripts stay off: they would run with the network, and a package's own needs its code.
const INSTALLERS = {
  bun: {
    lockFiles: ['bun.lock', 'bun.lockb'],
    prepare: 'command -v bun || npm install --global bun@1',
    locked: 'bun install --ignore-scripts --frozen-lockfile',
    unlocked: 'bun install --ignore-scripts',
  },
  pnpm: {
    lockFiles: ['pnpm-lock.yaml'],
    prepare: 'command -v pnpm || npm install --global pnpm@10',
    locked: 'pnpm install --ignore-scripts --frozen-lockfile',
    unlocked: 'pnpm install --ignore-scripts',
  },
  npm: {
    lockFiles: ['package-lock.json', 'npm-shrinkwrap.json'],
    prepare: 'npm --version',
    locked: 'npm ci --ignore-scripts --no-audit --no-fund',
    unlocked: 'npm install --ignore-scripts --no-audit --no-fund',
  },
}

const PROTECTED_PATHS = [
  '**/{test,tests,spec,specs,testdata,fixtures,mocks,node_modules}/**',
  '**/{__tests__,__mocks__,__snapshots__,__fixtures__}/**',
  '**/{test,test-*,*.test,*-test,*_test,*.spec,*_spec,*.mock,setupTests}.*',
  '**/*.snap',
  '**/{jest,vitest,vite,babel}[.-]{config,setup,workspace,preset}.*',
  '{,packages/*/}{*.config,*.setup,setup,setup-*,global[sS]etup}.*',
  '**/{package.json,package-lock.json,npm-shrinkwrap.json,tsconfig*.json,jsconfig.json}',
  '**/{pnpm-*.yaml,bunfig.toml,bun.lockb}',
]

function installerOf(tests: Tree, manifest: Manifest, framework: Framework) {
  const names = ['bun', 'pnpm', 'npm'] as const
  if (framework === 'bun-test') return 'bun'
  return (
    names.find((name) => INSTALLERS[name].lockFiles.some((path) => hasFile(tests, path))) ??
    names.find((name) => manifest.packageManager.startsWith(`${name}@`)) ??
    (hasFile(tests, 'bunfig.toml') ? 'bun' : 'npm')
  )
}

/** By the test script, then by the dependencies, then by what the tests import. */
async function frameworkOf(tests: Tree, script: string, packages: string[]) {
  const runner =
    RUNNERS.find(({ call }) => call.test(script)) ??
    RUNNERS.find(({ framework }) => packages.includes(framework))
  if (runner) return runner.framework

  const testFiles = filesOf(tests).filter((path) => TEST_FILE.test(path))
  for (const path of testFiles.slice(0, MAX_SAMPLED_FILES)) {
    const text = (await readText(tests, path)) ?? ''
    if (/['"]bun:test['"]/.test(text)) return 'bun-test'
    if (/['"]node:test['"]/.test(text)) return 'node-test'
  }
  const usesBun = INSTALLERS.bun.lockFiles.some((path) => hasFile(tests, path))
  return usesBun && testFiles.length > 0 ? 'bun-test' : undefined
}

export async function detectJavaScript(
  tests: Tree,
  named: Framework | undefined,
): Promise<FrameworkSetup | undefined> {
  const manifest =
    (await readDocument(tests, 'package.json', manifestSchema)) ?? manifestSchema.parse({})
  const pretest = scriptOf(manifest.scripts, 'pretest')
  const test = expandScript(manifest.scripts, 'test')
  const packages = [
    manifest.dependencies,
    manifest.devDependencies,
    manifest.optionalDependencies,
  ].flatMap((table) => Object.keys(table))
  const found = named ?? (await frameworkOf(tests, test, packages))
  const runner = RUNNERS.find(({ framework }) => framework === found)
  if (!runner) return undefined

  const { framework, readReport } = runner
  const workspaces = manifest.workspaces !== undefined || hasFile(tests, 'pnpm-workspace.yaml')
  const network = packages.length > 0 || workspaces
  const builtIn = framework === 'bun-test' || framework === 'node-test'
  if (!builtIn && !network) {
    throw new InvalidInputError(`The tests run with ${framework}, which package.json lacks.`, {
      details: 'Add it to devDependencies, and commit the lock file.',
    })
  }

  const installer = installerOf(tests, manifest, framework)
  const { lockFiles, prepare, locked, unlocked } = INSTALLERS[installer]
  const isLocked = lockFiles.some((path) => hasFile(tests, path))
  const steps = [
    ...(network ? [prepare, isLocked ? locked : unlocked] : []),
    builtIn
      ? `${runner.command.split(' ')[0]} --version`
      : `test -x node_modules/.bin/${framework}`,
  ]
  const scriptFiles = pathsRunBy(`${pretest}\n${test}`).filter((path) => hasFile(tests, path))

  return {
    framework,
    installer,
    image: framework === 'bun-test' ? 'docker.io/oven/bun:1' : 'docker.io/library/node:20',
    install: steps.map((step) => `RUN ${step}`),
    network,
    scripts: {
      'run.sh': [
        `export PATH="${WORK}/node_modules/.bin:$PATH"`,
        ...(pretest ? [`(${pretest}\n) || exit`] : []),
        `${commandOf(runner, test)}\n`,
      ].join('\n'),
      ...(framework === 'node-test' && {
        'reporter.cjs': NODE_REPORTER,
        'witness.cjs': NODE_COMPLETION_HOOK,
      }),
    },
    solutionPaths: [
      '{,packages/*/}{src,source,lib,app,bin}/**',
      '{,packages/*/}*.{js,cjs,mjs,jsx,ts,cts,mts,tsx}',
    ],
    protectedPaths: [...PROTECTED_PATHS, ...scriptFiles],
    warnings: network && !isLocked ? [unlockedWarning('a lock file')] : [],
    readReport,
  }
}
