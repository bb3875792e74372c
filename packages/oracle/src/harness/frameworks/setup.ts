import type { Files } from '../../engine/types.js'
import type { Framework } from '../config.js'
import type { TestReport } from '../reports/report.js'

export type Installer = 'cargo' | 'pip' | 'uv' | 'poetry' | 'npm' | 'pnpm' | 'bun'

/** How to install, run and read one test repository. */
export type FrameworkSetup = {
  framework: Framework
  installer: Installer
  image: string
  /** Dockerfile instructions. They see the test repository alone. */
  install: string[]
  /** Whether `install` may have something to download. */
  network: boolean
  /** Files for `HARNESS`, by name. The tests are run by `run.sh`. */
  scripts: { 'run.sh': string } & Record<string, string>
  solutionPaths: string[]
  /** What belongs to the harness even where `solutionPaths` matches. */
  protectedPaths: string[]
  warnings: string[]
  /** Nothing if the runner left no whole report. */
  readReport(files: Files): TestReport | undefined
}

export function unlockedWarning(lockFile: string): string {
  return `Without ${lockFile}, two oracles may install different dependencies, and disagree.`
}
