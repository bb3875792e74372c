import { existsSync, readdirSync } from 'node:fs'
import { delimiter, join } from 'node:path'

const packages = {
  postgres: 'postgresql',
  pgbouncer: 'pgbouncer',
  nginx: 'nginx-light',
  chromium: 'chromium',
  docker: 'docker.io',
  gpg: 'gnupg gpgsm',
  gpgsm: 'gpgsm',
  openssl: 'openssl',
  'ssh-keygen': 'openssh-client',
  podman: 'podman buildah runc busybox-static',
}

/** Debian keeps PostgreSQL's server off the PATH. */
const DEBIAN_POSTGRES = '/usr/lib/postgresql'

function folders() {
  const versions = existsSync(DEBIAN_POSTGRES) ? readdirSync(DEBIAN_POSTGRES) : []
  return [
    ...(process.env.PATH ?? '').split(delimiter),
    '/usr/sbin',
    ...versions.map((version) => join(DEBIAN_POSTGRES, version, 'bin')),
  ]
}

/** The path of a system program. Without it the test is skipped, with a note on how to install it. */
export function requireProgram({ skip }, name: keyof typeof packages) {
  const path = folders()
    .map((folder) => join(folder, name))
    .find(existsSync)
  if (!path) skip(`It needs ${name}. On Debian or Ubuntu: apt-get install ${packages[name]}`)
  return path
}
