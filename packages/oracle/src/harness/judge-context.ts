import type { Engine, Sandbox, SandboxOptions } from '../engine/types.js'
import type { JudgeLog } from './log.js'

export type JudgeOptions = SandboxOptions & {
  engine: Engine
  /** Whether the build of a custom Dockerfile may use the network. Default: false. */
  allowBuildNetwork?: boolean | undefined
  onProgress?: ((text: string) => void) | undefined
}

/** What one judgement works with. */
export type JudgeContext = {
  sandbox: Sandbox
  allowBuildNetwork: boolean
  log: JudgeLog
  progress(text: string): void
}

export function withJudgeContext<T>(
  { engine, limits, signal, cleanup, allowBuildNetwork = false, onProgress }: JudgeOptions,
  log: JudgeLog,
  use: (context: JudgeContext) => Promise<T>,
): Promise<T> {
  return engine.withSandbox({ limits, signal, cleanup }, (sandbox) =>
    use({ sandbox, allowBuildNetwork, log, progress: (text) => onProgress?.(text) }),
  )
}
