import { quote } from '@recourse/core/internal/format'
import { InconclusiveError } from '../errors.js'

export const DEFAULT_REGISTRIES: readonly string[] = [
  'docker.io',
  'ghcr.io',
  'quay.io',
  'gcr.io',
  'public.ecr.aws',
  'mcr.microsoft.com',
]

/** Podman reads these from the host's files or its other engines. `docker:27` is an image. */
const TRANSPORT =
  /^(docker:\/\/|(dir|oci|oci-archive|docker-archive|docker-daemon|containers-storage|tarball|ostree|sif|atomic):)/
const HOST = /^(localhost|[^/]*[.:][^/]*)(?=\/)/
const PATH = /^[a-z\d][a-z\d._-]*(\/[a-z\d][a-z\d._-]*)*(:\w[\w.-]{0,127})?(@sha256:[\da-f]{64})?$/

/**
 * The name with its registry. An engine would look for a short name among local images, and by
 * image id, where it could find another job's.
 */
export function fullImageName(name: string, registries: readonly string[] | 'any'): string {
  const refuse = (reason: string, details?: string) =>
    new InconclusiveError(`The image ${quote(name)} cannot be used: ${reason}.`, { details })

  if (name.includes('$')) throw refuse('its name has a variable', 'Write the name out.')
  if (TRANSPORT.test(name)) throw refuse('its name has a transport prefix')

  const host = HOST.exec(name)?.[0]
  const path = host ? name.slice(host.length + 1) : name
  if (name.length > 400 || !PATH.test(path)) throw refuse('that is not an image name')

  const registry = !host || host === 'index.docker.io' ? 'docker.io' : host
  if (registries !== 'any' && !registries.includes(registry))
    throw refuse('its registry is not allowed', `Allowed: ${registries.join(', ') || 'none'}.`)

  const library = registry === 'docker.io' && !path.includes('/') ? 'library/' : ''
  return `${registry}/${library}${path}${/[:@]/.test(path) ? '' : ':latest'}`
}
