import type { EngineCommand } from './client.js'
import type { Workspace } from './workspace.js'

const CPU_PERIOD = 100_000
const PROXIES = ['http', 'https', 'ftp', 'all', 'no'].map((kind) => `${kind}_proxy`)

/** The limits that a build and a run spell alike. */
export function resourceFlags({ limits, cpus }: Workspace): string[] {
  return [
    `--memory=${limits.memoryBytes}`,
    `--memory-swap=${limits.memoryBytes}`,
    `--cpu-period=${CPU_PERIOD}`,
    `--cpu-quota=${Math.round(Math.min(limits.cpus, cpus) * CPU_PERIOD)}`,
    `--ulimit=fsize=${limits.diskBytes}:${limits.diskBytes}`,
    '--ulimit=core=0:0',
    // Naming one ulimit drops Podman's configured ones for defaults that not every host may grant.
    '--ulimit=nofile=4096:4096',
    '--ulimit=nproc=4096:4096',
  ]
}

/** Both engines hand a container the host's proxy addresses, which can hold a password. */
export function withoutProxies(command: EngineCommand, flag: '--env' | '--build-arg'): string[] {
  if (command === 'podman') return ['--http-proxy=false']
  return PROXIES.flatMap((name) => [`${flag}=${name}=`, `${flag}=${name.toUpperCase()}=`])
}
