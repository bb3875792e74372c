import * as z from 'zod'
import { readDocument } from '../documents.js'
import { HARNESS } from '../folders.js'
import { readPytestReport } from '../reports/pytest.js'
import { filesOf, hasFile, type Tree } from '../tree.js'
import { PYTEST_RUNNER } from './pytest-runner.js'
import { type FrameworkSetup, unlockedWarning } from './setup.js'

const TEST_FILE = /(^|\/)(test_[^/]*|[^/]*_test|conftest)\.py$/
const REQUIREMENTS =
  /^(requirements([-_/](dev|tests?))?|((dev|test)[-_]|tests\/)requirements)\.txt$/

const PIP = 'python -m pip install --no-cache-dir'
const VENV = 'ENV VIRTUAL_ENV=/opt/venv PATH=/opt/venv/bin:$PATH'

const groupsSchema = z.record(z.string(), z.array(z.unknown())).default({})
const pyprojectSchema = z.object({
  project: z
    .object({
      name: z.string().default(''),
      dependencies: z.array(z.string()).default([]),
      'optional-dependencies': groupsSchema,
    })
    .optional(),
  'dependency-groups': groupsSchema,
  tool: z.object({ poetry: z.unknown().optional(), pytest: z.unknown().optional() }).default({}),
})
type Pyproject = z.infer<typeof pyprojectSchema>

type Installation = Pick<FrameworkSetup, 'installer' | 'install' | 'warnings'>

function packageOf(requirement: string) {
  return /^[\w.-]*/
    .exec(requirement)?.[0]
    .toLowerCase()
    .replace(/[_.-]+/g, '-')
}

function requirementsOf(pyproject: Pyproject | undefined): string[] {
  const groups = [pyproject?.project?.['optional-dependencies'], pyproject?.['dependency-groups']]
  const forTests = groups.flatMap((by) => ['test', 'tests', 'dev'].flatMap((name) => by?.[name]))
  // An extra may name the project itself, which pip would take for a published package.
  const own = packageOf(pyproject?.project?.name ?? '')
  return [...(pyproject?.project?.dependencies ?? []), ...forTests]
    .filter((requirement) => typeof requirement === 'string')
    .filter((requirement) => packageOf(requirement) !== own)
}

/** The project itself is never installed, since its code comes later, with the solution. */
function installationOf(tests: Tree, pyproject: Pyproject | undefined): Installation {
  if (hasFile(tests, 'uv.lock')) {
    const install = [
      `RUN ${PIP} uv`,
      'ENV UV_PROJECT_ENVIRONMENT=/opt/venv UV_PYTHON_INSTALL_DIR=/opt/python UV_NO_CACHE=1',
      'RUN uv sync --frozen --no-install-workspace --all-extras --all-groups',
      VENV,
      `RUN python -I -c 'import pytest' || uv pip install pytest`,
    ]
    return { installer: 'uv', install, warnings: [] }
  }

  const ensurePytest = `RUN python -I -c 'import pytest' || ${PIP} pytest`
  if (hasFile(tests, 'poetry.lock') || pyproject?.tool.poetry) {
    const install = [
      `RUN python -m venv /opt/venv && python -m venv /opt/poetry && /opt/poetry/bin/${PIP} 'poetry>=2,<3'`,
      VENV,
      'RUN /opt/poetry/bin/poetry install --no-root --no-interaction --all-extras --all-groups',
      ensurePytest,
    ]
    const warnings = hasFile(tests, 'poetry.lock') ? [] : [unlockedWarning('poetry.lock')]
    return { installer: 'poetry', install, warnings }
  }

  const lists = filesOf(tests).filter((path) => REQUIREMENTS.test(path))
  const declared = requirementsOf(pyproject).length > 0
  const unread = !pyproject?.project && ['setup.py', 'Pipfile'].find((path) => hasFile(tests, path))
  const warnings =
    lists.length > 0
      ? []
      : [
          ...(declared ? [unlockedWarning('a lock file or a pinned requirements.txt')] : []),
          ...(unread
            ? [`Dependencies in ${unread} are not installed. List them in requirements.txt.`]
            : []),
        ]
  if (declared) lists.push(`${HARNESS}/requirements.txt`)
  return {
    installer: 'pip',
    install: [
      ...(lists.length > 0 ? [`RUN ${PIP} ${lists.map((path) => `-r ${path}`).join(' ')}`] : []),
      ensurePytest,
    ],
    warnings,
  }
}

export async function detectPytest(tests: Tree): Promise<FrameworkSetup | undefined> {
  const files = filesOf(tests).filter((path) => path.endsWith('.py'))
  if (files.length === 0) return undefined
  const pyproject = await readDocument(tests, 'pyproject.toml', pyprojectSchema)
  const configured = hasFile(tests, 'pytest.ini') || pyproject?.tool.pytest !== undefined
  if (!configured && !files.some((path) => TEST_FILE.test(path))) return undefined

  return {
    framework: 'pytest',
    image: 'docker.io/library/python:3.11',
    ...installationOf(tests, pyproject),
    // Even without dependencies, the image may lack pytest itself.
    network: true,
    scripts: {
      'run.sh': `exec python -I ${HARNESS}/run.py\n`,
      'run.py': PYTEST_RUNNER,
      'own-files.json': JSON.stringify(files),
      'requirements.txt': requirementsOf(pyproject).join('\n'),
    },
    solutionPaths: ['src/**', '**/*.py'],
    protectedPaths: [
      '**/{test,tests,testing,testdata,fixtures,mocks,__snapshots__,__pycache__}/**',
      '**/{test_*,*_test,test,tests,conftest}.py',
      '{,src/}{sitecustomize,usercustomize,pytest,_pytest,pytest_*,pluggy}{.py,/**}',
      '{setup,noxfile}.py',
      '**/*.{pth,pyc,so}',
      '**/*.{dist-info,egg-info}/**',
      '**/{pyproject.toml,pytest.toml,pytest.ini,tox.ini,setup.cfg,requirements*.txt}',
      'venv/**',
    ],
    readReport: readPytestReport,
  }
}
