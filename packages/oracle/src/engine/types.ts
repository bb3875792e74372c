/** What one build or one run may use. */
export type SandboxLimits = {
  memoryBytes: number
  processes: number
  cpus: number
  /** For standard output and standard error, each. */
  outputBytes: number
  /** For everything that is collected from the container afterwards. */
  fileBytes: number
  /** How many files, folders and links the collected folder may hold. */
  files: number
  /** For any one file, and for how far the free space on the engine's disk may fall meanwhile. */
  diskBytes: number
  seconds: number
}

/** Files by their relative path, with `/` between its parts. */
export type Files = Map<string, Uint8Array>

/** How a build or a run ended. */
export type ExitResult = {
  /** Absent when a limit ended it. */
  exitCode: number | undefined
  exceeded: 'time' | 'output' | 'files' | undefined
  stdout: Uint8Array
  stderr: Uint8Array
}

export type BuildParameters = {
  /** A folder on the host. */
  context: string
  /** The Dockerfile's text. */
  dockerfile: string
  /** Whether its steps may use the network. */
  network: boolean
}

export type BuildResult = ExitResult & {
  /** Absent when a step failed. */
  image: string | undefined
}

export type RunParameters = {
  image: string
  /** Replaces the image's entry point and command. */
  command?: readonly string[] | undefined
  env?: Record<string, string> | undefined
  /** Host folders to copy into the container before it starts, by their absolute path in it. Nothing is mounted. */
  copyIn?: Record<string, string> | undefined
  /** An absolute folder in the container, empty and writable at the start, whose regular files are read afterwards. */
  collect?: string | undefined
}

export type RunResult = ExitResult & { files: Files }

/** Throws `InconclusiveError` for a fault of the engine's own, such as a base image that cannot be had. */
export type Sandbox = {
  build(parameters: BuildParameters): Promise<BuildResult>
  /** With no network and no capabilities. */
  run(parameters: RunParameters): Promise<RunResult>
  /** A new, empty folder on the host, which goes with the sandbox. */
  temporaryFolder(): Promise<string>
}

export type SandboxOptions = {
  limits?: Partial<SandboxLimits> | undefined
  signal?: AbortSignal | undefined
  /** Whether the images that were built are removed at the end. Containers always are. Default: true. */
  cleanup?: boolean | undefined
}

/** Docker or Podman. */
export type Engine = {
  /** @internal Lends a sandbox, and removes what was made in it however `use` ends. */
  withSandbox<T>(options: SandboxOptions, use: (sandbox: Sandbox) => Promise<T>): Promise<T>
  /** Removes what the sandboxes of processes that have died left behind, and counts those sandboxes. */
  sweep(): Promise<number>
}

export type EngineOptions = {
  /** Default: `CONTAINER_ENGINE`, or else the first of Podman and Docker that works. */
  command?: 'docker' | 'podman' | undefined
  /** The address of Docker's daemon, in place of `DOCKER_HOST`. */
  dockerHost?: string | undefined
  limits?: Partial<SandboxLimits> | undefined
  /** Whether a base image that is not here is pulled. Default: `missing`. */
  pull?: 'missing' | 'never' | undefined
  /** Where base images may come from. Default: those of Docker, GitHub, Quay, Google, AWS and Microsoft. */
  registries?: readonly string[] | undefined
}
