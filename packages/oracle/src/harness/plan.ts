import { InvalidInputError } from '@recourse/core'
import { checkDockerfile } from '../engine/dockerfile.js'
import { InconclusiveError } from '../errors.js'
import { CONFIG_FILE, type Framework, readConfig } from './config.js'
import { CUSTOM_DOCKERFILE } from './custom/steps.js'
import { readText } from './documents.js'
import { HARNESS, WORK } from './folders.js'
import { detectCargo } from './frameworks/cargo.js'
import { detectJavaScript } from './frameworks/javascript.js'
import { detectPytest } from './frameworks/pytest.js'
import type { FrameworkSetup, Installer } from './frameworks/setup.js'
import { readTree, type Tree } from './tree.js'

export type TestPlan = {
  framework: Framework | 'custom'
  /** Whether the test repository brings its own Dockerfile, whose exit code alone decides. */
  custom: boolean
  installer: Installer | undefined
  dockerfile: string
  /** Patterns for what the solution may supply. */
  solutionPaths: string[]
  /** Absent when a baseline run is to find them. */
  requiredTests: string[] | undefined
  /** What a sponsor should know before locking a reward. */
  warnings: string[]
}

/** `setup` is absent for a custom Dockerfile. */
export type Harness = { tests: Tree; plan: TestPlan; setup: FrameworkSetup | undefined }

const LOOKED_FOR = `Looked for, in this order:
  ${CUSTOM_DOCKERFILE} at the root
  Cargo.toml, with integration tests in tests/ (unit tests are in src/, which the solver writes)
  Vitest, Jest, bun test or node --test, in package.json or imported by the tests
  test_*.py, *_test.py, conftest.py or a configuration for pytest`

async function detect(
  tests: Tree,
  named: Framework | undefined,
): Promise<FrameworkSetup | undefined> {
  if (named === 'cargo') return detectCargo(tests)
  if (named === 'pytest') return detectPytest(tests)
  if (named) return detectJavaScript(tests, named)
  return (await detectCargo(tests)) ?? (await detectJavaScript(tests, named)) ?? detectPytest(tests)
}

function customPlan(dockerfile: string, configured: boolean): TestPlan {
  try {
    // What the most generous oracle refuses, every one does.
    checkDockerfile(dockerfile, { network: true, registries: 'any', label: '', alias: '' })
  } catch (cause) {
    if (!(cause instanceof InconclusiveError)) throw cause
    const { shortMessage, details } = cause
    throw new InvalidInputError(`${CUSTOM_DOCKERFILE}: ${shortMessage}`, { details, cause })
  }
  return {
    framework: 'custom',
    custom: true,
    installer: undefined,
    dockerfile,
    solutionPaths: ['**'],
    requiredTests: undefined,
    warnings: configured ? [`${CONFIG_FILE} has no effect beside ${CUSTOM_DOCKERFILE}.`] : [],
  }
}

export async function readHarness(testsDir: string): Promise<Harness> {
  const tests = await readTree(testsDir, 'test repository')
  const custom = await readText(tests, CUSTOM_DOCKERFILE)
  if (custom !== undefined) {
    return { tests, plan: customPlan(custom, tests.entries.has(CONFIG_FILE)), setup: undefined }
  }

  const config = await readConfig(tests)
  const setup = await detect(tests, config.framework)
  if (!setup) {
    const what = config.framework ? `tests for ${config.framework}` : 'tests'
    throw new InvalidInputError(`The test repository has no ${what} that an oracle can run.`, {
      details: LOOKED_FOR,
    })
  }

  const dockerfile = [
    `FROM ${config.image ?? setup.image}`,
    'USER 0',
    `COPY harness/ ${HARNESS}/`,
    `COPY test-repo/ ${WORK}/`,
    `WORKDIR ${WORK}`,
    ...setup.install,
  ]
  const plan = {
    framework: setup.framework,
    custom: false,
    installer: setup.installer,
    dockerfile: `${dockerfile.join('\n')}\n`,
    solutionPaths: config.solutionPaths ?? setup.solutionPaths,
    requiredTests: config.requiredTests,
    warnings: setup.warnings,
  }
  return { tests, plan, setup }
}

/** How an oracle would run a test repository. Runs nothing, and throws `InvalidInputError` if it could not. */
export async function planTests(testsDir: string): Promise<TestPlan> {
  return (await readHarness(testsDir)).plan
}
