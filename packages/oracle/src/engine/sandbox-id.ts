import { createHash, randomBytes } from 'node:crypto'
import { readFileSync, readlinkSync } from 'node:fs'
import { hostname } from 'node:os'

/** Its value is the id of the sandbox that made a container or an image. */
export const LABEL = 'recourse.sandbox'

/**
 * Everything that a sandbox makes has its id in its name or its label. The id says which process
 * owns it: the machine, the process id and the process's start. Then come the time and a random part.
 */
const ID = /recourse-([\da-f]{8})-(\d+)-(\d+)-(\d+)-[\da-f]{12}/g

/** Whether a process of another machine lives cannot be known, so its sandboxes get this long. */
const FOREIGN_SECONDS = 7 * 86_400

const markedAbandoned = new Set<string>()

export function newSandboxId(): string {
  const owner = [machine(), process.pid, startOf(process.pid)]
  return ['recourse', ...owner, now(), randomBytes(6).toString('hex')].join('-')
}

/** Leaves a sandbox of this process to the next sweep. */
export function markAbandoned(id: string): void {
  markedAbandoned.add(id)
}

/** The ids in `names` whose sandboxes nobody will clean up. */
export function abandonedIn(names: string[]): string[] {
  const abandoned = [...names.join('\n').matchAll(ID)].filter(([id, where, pid, start, made]) => {
    if (where !== machine()) return now() - Number(made) > FOREIGN_SECONDS
    return markedAbandoned.has(id) || startOf(Number(pid)) !== start
  })
  return [...new Set(abandoned.map(([id]) => id))]
}

const now = () => Math.floor(Date.now() / 1000)

/** Where process ids mean the same. */
function machine(): string {
  const namespace = process.platform === 'linux' ? readlinkSync('/proc/self/ns/pid') : ''
  return createHash('sha256').update(`${hostname()} ${namespace}`).digest('hex').slice(0, 8)
}

/** Tells a process from a later one with its id, where the system says. Absent once it has ended. */
function startOf(pid: number): string | undefined {
  try {
    process.kill(pid, 0)
  } catch (error) {
    if (error instanceof Error && 'code' in error && error.code === 'ESRCH') return undefined
  }
  try {
    const stat = readFileSync(`/proc/${pid}/stat`, 'utf8')
    const fields = stat.slice(stat.lastIndexOf(')') + 2).split(' ')
    return fields[0] === 'Z' ? undefined : fields[19]
  } catch {
    return '0'
  }
}
