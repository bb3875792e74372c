import type { Engine, Sandbox, SandboxOptions } from '../engine/types.js'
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

export function withBench<T>(
  { engine, limits, signal, cleanup, allowBuildNetwork = false, onProgress }: BenchOptions,
  log: Log,
  use: (bench: Bench) => Promise<T>,
): Promise<T> {
  return engine.withSandbox({ limits, signal, cleanup }, (sandbox) =>
    use({ sandbox, allowBuildNetwork, log, progress: (text) => onProgress?.(text) }),
  )
}
