import { lstat, mkdir, readFile, writeFile } from 'node:fs/promises'
import { join, resolve } from 'node:path'
import { describeError } from '@recourse/core/internal/format'
import { InconclusiveError } from '../errors.js'
import { prepareBase } from './base-images.js'
import { createCgroup, killStep } from './build-steps.js'
import { engineFault } from './client.js'
import { checkDockerfile } from './dockerfile.js'
import { resourceFlags, withoutProxies } from './isolation.js'
import { LABEL } from './sandbox-id.js'
import { supervise } from './supervise.js'
import type { BuildParameters, BuildResult } from './types.js'
import type { Workspace } from './workspace.js'

// A builder's exit code does not say whose fault a failure is, so its last words have to. A step
// can forge the engine's, but gains only another try.
const STEP_FAILED = /building at STEP "|returned a non-zero code|(COPY|ADD) failed/
const ENGINE_FAILED =
  /no space left on device|layer not known|error running container|OCI runtime|did not get container \w+ message/i

/** Podman shares equal layers between builds, and removes one while another build is about to use it. */
const LAYER_LOST = /layer not known/

export async function build(
  workspace: Workspace,
  parameters: BuildParameters,
): Promise<BuildResult> {
  for (let attempt = 1; ; attempt++) {
    try {
      return await buildOnce(workspace, parameters)
    } catch (error) {
      if (attempt === 3 || !LAYER_LOST.test(describeError(error))) throw error
    }
  }
}

async function buildOnce(workspace: Workspace, parameters: BuildParameters): Promise<BuildResult> {
  const { client, server, id, signal } = workspace
  const { network } = parameters
  const context = resolve(parameters.context)
  const name = workspace.newName()

  const dockerfile = checkDockerfile(parameters.dockerfile, {
    network,
    registries: workspace.registries,
    label: `${workspace.keepImages ? 'recourse.kept' : LABEL}=${id}`,
    // Podman names a build's containers after their base, so this makes them the sandbox's too.
    alias: `localhost/${name}`,
  })
  if (client.command !== server && dockerfile.runsCommands)
    throw new InconclusiveError(
      "Podman's service ignores the network setting and the limits of docker build, so RUN is refused.",
      { details: 'Set CONTAINER_ENGINE=podman.' },
    )
  await checkIgnoreFiles(context)
  for (const [base, alias] of dockerfile.bases) await prepareBase(workspace, base, alias)

  const folder = join(workspace.folder, name)
  await mkdir(folder)
  await writeFile(join(folder, 'Dockerfile'), dockerfile.text)
  if (workspace.ownCgroups)
    await createCgroup(id, workspace.limits.processes).catch((error) => {
      throw engineFault('The cgroup for a build cannot be made', error)
    })

  signal.throwIfAborted()
  // BuildKit ignores limits on memory and CPU, and keeps a cache that cannot be removed by label.
  const child = client.spawn([...buildArguments(workspace, name, network), context], {
    env: { DOCKER_BUILDKIT: '0', TMPDIR: folder },
  })
  // Docker's daemon cancels a build when its client goes.
  const exit = await supervise(workspace, child, async () =>
    client.command === 'docker' ? child.kill() : killStep(child.pid),
  )
  if (exit.exceeded) return { ...exit, image: undefined }

  if (exit.exitCode === 0) {
    const image = (await readFile(join(folder, 'id'), 'utf8')).trim()
    workspace.images.add(image)
    return { ...exit, image }
  }
  const stderrText = new TextDecoder().decode(exit.stderr.subarray(-128 * 1024))
  if (exit.exitCode && STEP_FAILED.test(stderrText) && !ENGINE_FAILED.test(stderrText))
    return { ...exit, image: undefined }
  throw engineFault(`${client.command} build failed`, stderrText || 'it was killed')
}

function buildArguments(workspace: Workspace, name: string, network: boolean): string[] {
  const { client, server, id, ownCgroups } = workspace
  const isPodman = client.command === 'podman'
  return [
    ...(isPodman && ownCgroups ? ['--cgroup-manager=cgroupfs'] : []),
    'build',
    `--file=${join(workspace.folder, name, 'Dockerfile')}`,
    `--iidfile=${join(workspace.folder, name, 'id')}`,
    '--no-cache',
    '--force-rm',
    // Docker's format keeps SHELL.
    ...(isPodman ? ['--pull=never', '--layers=false', '--isolation=oci', '--format=docker'] : []),
    ...(network ? [] : ['--network=none']),
    ...(network && isPodman ? ['--network=private'] : []),
    ...(ownCgroups ? [`--cgroup-parent=/${id}/${name}`] : []),
    // Podman's service cannot parse Docker's ulimits, and runs no step.
    ...(client.command === server ? resourceFlags(workspace) : []),
    ...withoutProxies(client.command, '--build-arg'),
  ]
}

/** A builder follows these as links, out of the context. */
async function checkIgnoreFiles(context: string) {
  for (const name of ['.dockerignore', '.containerignore']) {
    const stats = await lstat(join(context, name)).catch(() => undefined)
    if (stats && !stats.isFile())
      throw new InconclusiveError(`The ${name} of the build context is not a regular file.`)
  }
}
