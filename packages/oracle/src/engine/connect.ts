import { describeError } from '@recourse/core/internal/format'
import * as z from 'zod'
import { InconclusiveError } from '../errors.js'
import { createEngineClient, type EngineClient, type EngineCommand } from './client.js'

/** An engine that answered, and what it said about itself. */
export type Connection = {
  client: EngineClient
  /** Podman can also serve Docker's command line. */
  server: EngineCommand
  storageFolder: string
  cpus: number
  /** Whether a build can be put in a cgroup that this process makes. */
  ownCgroups: boolean
}

const podmanInfo = z.object({
  host: z.object({
    cpus: z.int(),
    cgroupControllers: z.array(z.string()).nullable(),
    serviceIsRemote: z.boolean(),
  }),
  store: z.object({ graphRoot: z.string() }),
})

const dockerInfo = z.object({
  NCPU: z.int(),
  DockerRootDir: z.string(),
  CgroupDriver: z.string(),
  MemoryLimit: z.boolean(),
  PidsLimit: z.boolean(),
})

const dockerVersion = z.object({
  Server: z.object({ Components: z.array(z.object({ Name: z.string() })).default([]) }),
})

const isRoot = () => process.platform === 'linux' && process.getuid?.() === 0
const PROBE_TIMEOUT = { seconds: 60 }

/** The first of `commands` that works. */
export async function connect(commands: EngineCommand[], dockerHost?: string): Promise<Connection> {
  const faults: string[] = []
  for (const command of commands) {
    const client = createEngineClient(command, dockerHost)
    try {
      return await (command === 'podman' ? connectPodman(client) : connectDocker(client))
    } catch (error) {
      faults.push(describeError(error))
    }
  }
  throw new InconclusiveError(`No container engine can be used. ${faults.join(' ')}`, {
    details: `Install or start ${commands.join(' or ')}.`,
  })
}

async function connectPodman(client: EngineClient): Promise<Connection> {
  const { host, store } = await client.json(['info'], podmanInfo, PROBE_TIMEOUT)
  requireLimits(
    client,
    ['memory', 'pids', 'cpu'].every((name) => host.cgroupControllers?.includes(name)),
  )
  return {
    client,
    server: 'podman',
    storageFolder: store.graphRoot,
    cpus: host.cpus,
    ownCgroups: isRoot() && !host.serviceIsRemote,
  }
}

async function connectDocker(client: EngineClient): Promise<Connection> {
  const { Server } = await client.json(['version'], dockerVersion, PROBE_TIMEOUT)
  const info = await client.json(['info'], dockerInfo, PROBE_TIMEOUT)
  requireLimits(client, info.MemoryLimit && info.PidsLimit)
  return {
    client,
    server: Server.Components.some(({ Name }) => /podman/i.test(Name)) ? 'podman' : 'docker',
    storageFolder: info.DockerRootDir,
    cpus: info.NCPU,
    ownCgroups: isRoot() && info.CgroupDriver === 'cgroupfs',
  }
}

/** Without the controllers, both engines only warn, and run with no limits. */
function requireLimits({ command }: EngineClient, hasControllers: boolean) {
  if (hasControllers) return
  throw new InconclusiveError(
    `${command} cannot limit memory, processes and CPU here. Without root it needs cgroup v2, with those controllers delegated.`,
  )
}
