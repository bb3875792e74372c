import { readdir, rm } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { cgroupNames, removeCgroup } from './build-steps.js'
import type { EngineClient } from './client.js'
import type { Connection } from './connect.js'
import { withNameLock } from './name-lock.js'
import { abandonedIn, LABEL } from './sandbox-id.js'

export const folderOf = (id: string) => join(tmpdir(), id)

function containerNames(client: EngineClient) {
  const ofBuilds = client.command === 'podman' ? ['--external'] : []
  return client.lines(['ps', '--all', ...ofBuilds, '--format={{.Names}}'])
}
const volumeNames = (client: EngineClient) => client.lines(['volume', 'ls', '--format={{.Name}}'])
const imageNames = (client: EngineClient) => client.lines(['images', '--format={{.Repository}}'])

/** Newest first, so that an image goes before its parent. */
async function labelledImages(client: EngineClient, label: string) {
  const ids = await client.lines(['images', '--all', '--quiet', `--filter=label=${label}`])
  return [...new Set(ids)]
}

/** Removes all that a sandbox made. It asks the engine, since a step may have been cut off halfway. */
export async function removeLeftovers(connection: Connection, id: string, hasBuilt = true) {
  const { client, ownCgroups } = connection
  const own = (names: string[]) => names.filter((name) => name.includes(id))

  // Removing one thing can take the next with it, so a failure counts only if something is left.
  async function remove(command: string[], find: () => Promise<string[]>, call = client.call) {
    for (let attempt = 1; ; attempt++) {
      try {
        const names = await find()
        if (names.length > 0) await call([...command, ...names])
        return
      } catch (error) {
        if (attempt === 5) throw error
      }
    }
  }

  try {
    if (ownCgroups) await removeCgroup(id)
    await remove(['rm', '--force', '--volumes'], () => containerNames(client).then(own))
    await remove(['volume', 'rm', '--force'], () => volumeNames(client).then(own))
    if (!hasBuilt) return
    await remove(['rmi', '--force'], () => labelledImages(client, `${LABEL}=${id}`))
    await remove(
      ['rmi'],
      () => imageNames(client).then(own),
      (args) => withNameLock(connection, () => client.call(args)),
    )
  } finally {
    await rm(folderOf(id), { recursive: true, force: true })
  }
}

export async function sweep(connection: Connection): Promise<number> {
  const { client } = connection
  const images = await labelledImages(client, LABEL)
  // The image of a live sandbox may be gone by the time it is inspected.
  const labels = images.map((image) =>
    client.lines(['image', 'inspect', '--format={{json .Config.Labels}}', image]).catch(() => []),
  )
  const names = await Promise.all([
    containerNames(client),
    volumeNames(client),
    imageNames(client),
    cgroupNames(),
    readdir(tmpdir()),
    ...labels,
  ])

  const abandoned = abandonedIn(names.flat())
  for (const id of abandoned) await removeLeftovers(connection, id)
  return abandoned.length
}
