import { stat } from 'node:fs/promises'
import { InvalidInputError } from '@recourse/core'
import { parseInput } from '@recourse/core/internal/input'
import * as z from 'zod'
import { packFolders } from './archive.js'
import { findImage } from './base-images.js'
import { engineFault } from './client.js'
import { collectFiles } from './collect.js'
import { fullImageName } from './image-name.js'
import { resourceFlags, withoutProxies } from './isolation.js'
import { LABEL } from './sandbox-id.js'
import { supervise } from './supervise.js'
import type { RunParameters, RunResult } from './types.js'
import type { Workspace } from './workspace.js'

const argument = z
  .string()
  .max(32_768)
  .refine((text) => !text.includes('\0'), 'must not hold a zero byte')
const folder = z.string().regex(/^(\/\w[\w.-]*)+$/, 'must be a plain absolute path')

export const commandSchema = z
  .array(argument)
  .max(256)
  .refine(([program]) => Boolean(program), 'must start with a program')
export const envSchema = z
  .record(z.string().regex(/^[A-Za-z_]\w{0,127}$/), argument)
  .refine((env) => Object.keys(env).length <= 256, 'must have at most 256 variables')

const parametersSchema = z.object({
  command: commandSchema.optional(),
  env: envSchema.optional(),
  copyIn: z.record(folder, z.string()).optional(),
  collect: folder.optional(),
})

const containerSchema = z.object({
  State: z.object({ Status: z.string(), ExitCode: z.int(), Error: z.string() }),
})

export async function run(workspace: Workspace, parameters: RunParameters): Promise<RunResult> {
  const { client, signal } = workspace
  const { copyIn = {}, collect } = parseInput(parametersSchema, parameters, 'run')
  for (const source of Object.values(copyIn))
    if (!(await stat(source).catch(() => undefined))?.isDirectory())
      throw new InvalidInputError(`${source} is not a folder.`)

  const image = workspace.images.has(parameters.image)
    ? parameters.image
    : (await findImage(workspace, fullImageName(parameters.image, workspace.registries))).Id
  const name = workspace.newName()
  signal.throwIfAborted()
  await client.call(createArguments(workspace, name, { ...parameters, image }))

  // The volume takes its mode from this copy, so that the image's user can write to it.
  const folders: [string, string | undefined][] = Object.entries(copyIn)
  if (collect) folders.push([collect, undefined])
  if (folders.length > 0)
    await client.call(['cp', '-', `${name}:/`], { input: packFolders(folders), signal })

  // When memory runs out, Podman writes a file named `oom` where it was started.
  const child = client.spawn(['start', '--attach', name], { cwd: workspace.folder })
  const exit = await supervise(workspace, child, () => client.call(['kill', name], { seconds: 10 }))
  if (exit.exceeded) return { ...exit, files: new Map() }

  // A client's own failure also shows as an exit code, so the engine's record has to agree.
  const { State } = await client.json(['container', 'inspect', name], containerSchema)
  const hasEnded = ['exited', 'stopped'].includes(State.Status)
  if (!hasEnded || State.Error || State.ExitCode !== exit.exitCode)
    throw engineFault(
      'The container did not start, or was lost',
      State.Error || new TextDecoder().decode(exit.stderr) || `it is ${State.Status}`,
    )

  const files = collect ? await collectFiles(workspace, name, collect) : new Map()
  if (files) return { ...exit, files }
  return { ...exit, exitCode: undefined, exceeded: 'files', files: new Map() }
}

function createArguments(workspace: Workspace, name: string, parameters: RunParameters): string[] {
  const { client, id, limits } = workspace
  const { image, command: [program, ...rest] = [], env = {}, collect } = parameters
  return [
    'create',
    `--name=${name}`,
    `--label=${LABEL}=${id}`,
    '--pull=never',
    '--network=none',
    '--hostname=sandbox',
    '--cap-drop=ALL',
    '--security-opt=no-new-privileges',
    '--log-driver=none',
    '--no-healthcheck',
    '--stop-timeout=0',
    `--pids-limit=${limits.processes}`,
    ...resourceFlags(workspace),
    ...withoutProxies(client.command, '--env'),
    // With a timeout of its own, Podman ends the container even if this process is killed.
    ...(client.command === 'podman'
      ? ['--image-volume=ignore', '--systemd=false', `--timeout=${Math.ceil(limits.seconds) + 60}`]
      : []),
    // A volume starts empty, and cannot be swapped for a link.
    ...(collect ? [`--volume=${name}:${collect}:nocopy`] : []),
    ...Object.entries(env).map(([key, value]) => `--env=${key}=${value}`),
    ...(program ? [`--entrypoint=${program}`] : []),
    image,
    ...rest,
  ]
}
