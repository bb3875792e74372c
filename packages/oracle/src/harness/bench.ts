import type { Engine, Ran, RunParameters, Sandbox, SandboxOptions } from '../engine/types.js'
import type { Log } from './log.js'

export type BenchOptions = SandboxOptions & {
  engine: Engine
  /** Whether the build of a custom Dockerfile may use the network. Default: false. */
  allowBuildNetwork?: boolean | undefined
  onProgress?: ((text: string) => void) | undefined
}

/** What one judgement works with. */
export type Bench = {
  sandbox: Sandbox
  allowBuildNetwork: boolean
  log: Log
  progress(text: string): void
}

/** The exit codes of SIGKILL and SIGTERM. */
const KILLED = [128 + 9, 128 + 15]

/** A kill may be the operator's or the host's, so it counts only if it happens again. */
export async function runTwiceIfKilled(sandbox: Sandbox, parameters: RunParameters): Promise<Ran> {
  const ran = await sandbox.run(parameters)
  return KILLED.includes(ran.exitCode ?? 0) ? sandbox.run(parameters) : ran
}

export function withBench<T>(
  { engine, limits, signal, cleanup, allowBuildNetwork = false, onProgress }: BenchOptions,
  log: Log,
  use: (bench: Bench) => Promise<T>,
): Promise<T> {
  return engine.withSandbox({ limits, signal, cleanup }, (sandbox) =>
    use({ sandbox, allowBuildNetwork, log, progress: (text) => onProgress?.(text) }),
  )
}
