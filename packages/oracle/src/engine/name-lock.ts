import { createServer, type Server } from 'node:net'
import { setTimeout as sleep } from 'node:timers/promises'
import type { Connection } from './connect.js'

/** An abstract socket: one process of the machine can hold it, and it goes when that process does. */
const ADDRESS = '\0recourse-image-names'
const MAX_WAIT_MS = 60_000

/**
 * Podman rewrites the whole list of an image's names to add or remove one. Of two changes at once,
 * one is lost: a build then lacks its base, or a name that was removed comes back.
 */
export async function withNameLock<T>({ server }: Connection, change: () => Promise<T>) {
  const lock = server === 'podman' && process.platform === 'linux' ? await acquire() : undefined
  try {
    return await change()
  } finally {
    lock?.close()
  }
}

/** Gives up on a holder that hangs, since the race costs a retry at worst. */
async function acquire(): Promise<Server | undefined> {
  const deadline = performance.now() + MAX_WAIT_MS
  while (performance.now() < deadline) {
    const lock = createServer((socket) => socket.destroy())
    const refusal = await new Promise<NodeJS.ErrnoException | undefined>((resolve) => {
      lock
        .once('error', resolve)
        .listen({ path: ADDRESS, exclusive: true }, () => resolve(undefined))
    })
    if (!refusal) return lock
    if (refusal.code !== 'EADDRINUSE') break
    await sleep(25)
  }
  return undefined
}
