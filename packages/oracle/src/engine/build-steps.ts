import { existsSync } from 'node:fs'
import { mkdir, readdir, readFile, rmdir, writeFile } from 'node:fs/promises'
import { join } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'

const CGROUPS = '/sys/fs/cgroup'

const read = (path: string) => readFile(path, 'utf8').catch(() => '')
const list = (folder: string) => readdir(folder, { withFileTypes: true }).catch(() => [])
const numbers = (text: string) => (text.match(/\d+/g) ?? []).map(Number).filter((pid) => pid > 1)

/** Version 1 has a tree for each controller, and version 2 has one for all. */
const pidsTree = () => (existsSync(join(CGROUPS, 'pids')) ? join(CGROUPS, 'pids') : CGROUPS)

/** Builders have no limit on processes, so their steps go under a cgroup that has. */
export async function createCgroup(id: string, processes: number): Promise<void> {
  await mkdir(join(pidsTree(), id), { recursive: true })
  await writeFile(join(pidsTree(), id, 'pids.max'), String(processes))
}

export async function cgroupNames(): Promise<string[]> {
  return (await list(pidsTree())).map(({ name }) => name)
}

/** Ends what still runs in a sandbox's cgroup, and removes it. */
export async function removeCgroup(id: string): Promise<void> {
  const trees = [CGROUPS, ...(await list(CGROUPS)).map(({ name }) => join(CGROUPS, name))]
  for (let attempt = 1; ; attempt++) {
    try {
      for (const tree of trees)
        for (const group of await groupsUnder(join(tree, id))) {
          kill(numbers(await read(join(group, 'cgroup.procs'))))
          await rmdir(group)
        }
      return
    } catch (error) {
      if (attempt === 100) throw error
      await sleep(50)
    }
  }
}

/** Innermost first. */
async function groupsUnder(group: string): Promise<string[]> {
  if (!existsSync(group)) return []
  const inner = (await list(group)).filter((entry) => entry.isDirectory())
  const groups = await Promise.all(inner.map(({ name }) => groupsUnder(join(group, name))))
  return [...groups.flat(), group]
}

/**
 * Ends the step that a builder is running, and says whether there was one. The builder then fails
 * and cleans up, which it would not if it were killed itself. A step is the first process of a new
 * PID namespace, and takes the rest with it.
 */
export async function killStep(builder: number | undefined): Promise<boolean> {
  if (builder === undefined) return false
  const processes = await Promise.all(
    numbers((await list('/proc')).map(({ name }) => name).join(' ')).map(async (pid) => {
      const status = await read(`/proc/${pid}/status`)
      const parent = Number(/^PPid:\s(\d+)$/m.exec(status)?.[1])
      return { pid, parent, isFirst: /^NSpid:.*\d\s1$/m.test(status) }
    }),
  )
  const stepsUnder = (ancestor: number): number[] =>
    processes
      .filter(({ parent }) => parent === ancestor)
      .flatMap(({ pid, isFirst }) => (isFirst ? [pid] : stepsUnder(pid)))

  const steps = stepsUnder(builder)
  kill(steps)
  return steps.length > 0
}

function kill(pids: number[]) {
  for (const pid of pids) {
    try {
      process.kill(pid, 'SIGKILL')
    } catch {
      // It has just ended.
    }
  }
}
