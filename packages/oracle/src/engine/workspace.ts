import type { Connection } from './connect.js'
import type { SandboxLimits } from './types.js'

/** What the builds and runs of one sandbox share. */
export type Workspace = Connection & {
  id: string
  /** For temporary files, the builder's too. */
  folder: string
  limits: SandboxLimits
  pull: 'missing' | 'never'
  registries: readonly string[]
  signal: AbortSignal
  keepImages: boolean
  /** The images built here: the only local ones that may be run. */
  images: Set<string>
  /** A new name that starts with the id. */
  newName(): string
}
