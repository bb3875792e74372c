import { json } from 'node:stream/consumers'
import { describeError } from '@recourse/core/internal/format'
import * as z from 'zod'
import { InconclusiveError } from '../errors.js'
import { readArchive } from './archive.js'
import { withNameLock } from './name-lock.js'
import type { Workspace } from './workspace.js'

const triggers = z.object({ OnBuild: z.array(z.string()).nullish() }).nullish()
const imageSchema = z.object({
  Id: z.string(),
  ManifestType: z.string().optional(),
  Config: triggers,
})
type Image = z.infer<typeof imageSchema>

const OCI_MANIFEST = 'application/vnd.oci.image.manifest.v1+json'

/** An image's id is the hash of its configuration, so one look is enough. */
const withoutTriggers = new Set<string>()

/** Finds an image by its full name, and pulls it if that is allowed. */
export async function findImage(workspace: Workspace, name: string): Promise<Image> {
  const { client, pull, signal, limits } = workspace
  const inspect = () => client.json(['image', 'inspect', name], imageSchema)
  try {
    return await inspect().catch(async (error) => {
      if (pull === 'never') throw error
      const seconds = Math.max(limits.seconds, 600)
      await client.call(['pull', '--quiet', name], { signal, seconds })
      return inspect()
    })
  } catch (cause) {
    signal.throwIfAborted()
    throw new InconclusiveError(`The image ${name} cannot be had. ${describeError(cause)}`, {
      details: pull === 'never' ? `Pulling is off. Run: ${client.command} pull ${name}` : undefined,
      cause,
    })
  }
}

/** Gives a base image the local name that a checked Dockerfile knows it by. */
export async function prepareBase(workspace: Workspace, name: string, alias: string) {
  const image = await findImage(workspace, name)
  if (await hasTriggers(workspace, image))
    throw new InconclusiveError(`The image ${name} has ONBUILD steps, which are not allowed.`)
  withoutTriggers.add(image.Id)
  await withNameLock(workspace, () => workspace.client.call(['tag', image.Id, alias]))
}

async function hasTriggers({ client, server, signal }: Workspace, image: Image): Promise<boolean> {
  if (image.Config?.OnBuild?.length) return true
  if (server === 'docker' || image.ManifestType === OCI_MANIFEST) return false
  if (withoutTriggers.has(image.Id)) return false

  // Podman runs the triggers of an image in Docker's format, but shows them only in an export.
  for await (const entry of readArchive(client, ['save', image.Id], signal)) {
    if (!/^[\da-f]{64}\.json$/.test(entry.header.name)) continue
    const { config } = z.object({ config: triggers }).parse(await json(entry.body))
    return Boolean(config?.OnBuild?.length)
  }
  throw new InconclusiveError(`The export of the image ${image.Id} has no configuration.`)
}
