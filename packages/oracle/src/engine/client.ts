import type { Readable } from 'node:stream'
import { describeError } from '@recourse/core/internal/format'
import { execa } from 'execa'
import type { z } from 'zod'
import { InconclusiveError } from '../errors.js'

export type EngineCommand = 'docker' | 'podman'

type CallOptions = {
  input?: Readable
  signal?: AbortSignal | undefined
  seconds?: number
}

type SpawnOptions = { env?: Record<string, string>; cwd?: string }

export type EngineClient = ReturnType<typeof createEngineClient>
export type SpawnedProcess = ReturnType<EngineClient['spawn']>

/** An image can ask an engine for variables of the engine's own, so ours, which hold keys, stay here. */
const INHERITED =
  /^(PATH|HOME|USER|TMPDIR|(XDG|DBUS|DOCKER|CONTAINERS?|SSL_CERT)_\w+|REGISTRY_AUTH_FILE|SSH_AUTH_SOCK)$/
const PROXY = /^(https?|no)_proxy$/i
/** Podman fails a question when anything that it looks at on the way is removed meanwhile. */
const REMOVED_MEANWHILE =
  /locating image with ID|(layer|container) not known|no such (container|volume)/

/** The command line of Docker or Podman. */
export function createEngineClient(command: EngineCommand, dockerHost?: string) {
  function environment(args: readonly string[], extra: Record<string, string> = {}) {
    const inherited = Object.entries(process.env).filter(
      ([name]) => INHERITED.test(name) || (args[0] === 'pull' && PROXY.test(name)),
    )
    return { ...Object.fromEntries(inherited), ...extra }
  }
  const address = command === 'docker' && dockerHost ? [`--host=${dockerHost}`] : []

  /** Resolves to standard output. Any failure is the engine's. */
  async function call(args: readonly string[], options: CallOptions = {}): Promise<string> {
    const result = await execa(command, [...address, ...args], {
      env: environment(args),
      extendEnv: false,
      reject: false,
      timeout: (options.seconds ?? 300) * 1000,
      ...(options.input ? { input: options.input } : { stdin: 'ignore' }),
      ...(options.signal && { cancelSignal: options.signal }),
    })
    options.signal?.throwIfAborted()
    if (!result.failed) return result.stdout
    const cause = result.timedOut ? 'it did not answer in time' : result.stderr || result.code
    throw engineFault(`${command} ${args[0]} failed`, cause ?? result.shortMessage)
  }

  /** For a command that changes nothing. */
  async function ask(args: readonly string[], options?: CallOptions): Promise<string> {
    for (let attempt = 1; ; attempt++) {
      try {
        return await call(args, options)
      } catch (error) {
        if (attempt === 10 || !REMOVED_MEANWHILE.test(describeError(error))) throw error
      }
    }
  }

  async function json<T>(args: readonly string[], schema: z.ZodType<T>, options?: CallOptions) {
    const text = await ask([...args, '--format={{json .}}'], options)
    try {
      // Podman's `inspect` wraps even one answer in an array.
      return schema.parse([JSON.parse(text)].flat()[0])
    } catch (cause) {
      throw engineFault(`The answer to ${command} ${args[0]} cannot be read`, cause)
    }
  }

  async function lines(args: readonly string[]): Promise<string[]> {
    return (await ask(args)).split('\n').filter(Boolean)
  }

  /** For output that a stranger controls. The caller reads both streams, and bounds them. */
  function spawn(args: readonly string[], { env, cwd }: SpawnOptions = {}) {
    return execa(command, [...address, ...args], {
      env: environment(args, env),
      ...(cwd && { cwd }),
      extendEnv: false,
      reject: false,
      stdin: 'ignore',
      buffer: false,
    })
  }

  return { command, call, json, lines, spawn }
}

/** An engine gives its reason last. */
export function engineFault(what: string, reason: unknown): InconclusiveError {
  return new InconclusiveError(`${what}: ${describeError(reason).slice(-500).replace(/\.$/, '')}.`)
}
