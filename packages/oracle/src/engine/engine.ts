import { mkdir, mkdtemp } from 'node:fs/promises'
import { join } from 'node:path'
import { parseInput } from '@recourse/core/internal/input'
import * as z from 'zod'
import { build } from './build.js'
import { engineFault } from './client.js'
import { type Connection, connect } from './connect.js'
import { DEFAULT_REGISTRIES } from './image-name.js'
import { folderOf, removeLeftovers, sweep } from './leftovers.js'
import { DEFAULT_LIMITS, overrideLimits } from './limits.js'
import { run } from './run.js'
import { markAbandoned, newSandboxId } from './sandbox-id.js'
import type { Engine, EngineOptions, Sandbox, SandboxOptions } from './types.js'
import type { Workspace } from './workspace.js'

const optionsSchema = z.object({
  command: z.enum(['docker', 'podman']).optional(),
  dockerHost: z.string().optional(),
  pull: z.enum(['missing', 'never']).default('missing'),
  registries: z
    .array(z.string().regex(/^[a-z\d.-]+(:\d+)?$/, 'must be a host, such as ghcr.io'))
    // Podman files local images there.
    .refine((hosts) => !hosts.includes('localhost'), 'localhost needs a port')
    .default([...DEFAULT_REGISTRIES]),
})

/**
 * Docker or Podman, for code that nobody trusts. The engine is not looked for until it is used.
 *
 * @example
 * const { exitCode } = await createEngine().withSandbox({ limits: { seconds: 30 } }, (sandbox) =>
 *   sandbox.run({ image: 'alpine', command: ['true'] }),
 * )
 */
export function createEngine(options: EngineOptions = {}): Engine {
  const { command, dockerHost, pull, registries } = parseInput(
    optionsSchema,
    { ...options, command: options.command ?? (process.env.CONTAINER_ENGINE || undefined) },
    'container engine',
  )
  const limits = overrideLimits(DEFAULT_LIMITS, options.limits)

  let connecting: Promise<Connection> | undefined
  function connection(): Promise<Connection> {
    connecting ??= connect(command ? [command] : ['podman', 'docker'], dockerHost).catch(
      (error) => {
        connecting = undefined
        throw error
      },
    )
    return connecting
  }

  async function withSandbox<T>(settings: SandboxOptions, use: (sandbox: Sandbox) => Promise<T>) {
    settings.signal?.throwIfAborted()
    const id = newSandboxId()
    const closing = new AbortController()
    let names = 0
    let hasBuilt = false
    const workspace: Workspace = {
      limits: overrideLimits(limits, settings.limits),
      ...(await connection()),
      id,
      folder: folderOf(id),
      pull,
      registries,
      signal: AbortSignal.any([closing.signal, ...(settings.signal ? [settings.signal] : [])]),
      keepImages: settings.cleanup === false,
      images: new Set(),
      newName: () => `${id}-${names++}`,
    }
    await mkdir(workspace.folder, { mode: 0o700 }).catch((error) => {
      throw engineFault('A temporary folder cannot be made', error)
    })

    // `use` may end while work that it started goes on, which would outlive the cleanup.
    const started: Promise<unknown>[] = []
    async function track<R>(work: () => Promise<R>): Promise<R> {
      workspace.signal.throwIfAborted()
      const promise = work()
      started.push(promise)
      return promise
    }

    try {
      return await use({
        build(parameters) {
          hasBuilt = true
          return track(() => build(workspace, parameters))
        },
        run: (parameters) => track(() => run(workspace, parameters)),
        temporaryFolder: () => mkdtemp(join(workspace.folder, 'files-')),
      })
    } finally {
      closing.abort(new Error('The sandbox is closed.'))
      await Promise.allSettled(started)
      // What the work showed is still true if the engine goes down now.
      await removeLeftovers(workspace, id, hasBuilt).catch(() => markAbandoned(id))
    }
  }

  return { withSandbox, sweep: async () => sweep(await connection()) }
}
