import { statfs } from 'node:fs/promises'
import type { Readable } from 'node:stream'
import { setTimeout as sleep } from 'node:timers/promises'
import { InconclusiveError } from '../errors.js'
import type { SpawnedProcess } from './client.js'
import { MiB } from './limits.js'
import type { ExitResult } from './types.js'
import type { Workspace } from './workspace.js'

const TICK_MS = 250
/** How long a client gets to notice that its work was stopped, and to clean up after it. */
const GRACE_MS = 10_000
/** With less free, a write of the work's may have failed for lack of room. */
const MIN_FREE_BYTES = 64 * MiB

/**
 * Waits for the client of a build or a run, within the limits on time, output and disk. Killing a
 * client leaves its work running, so `stop` ends the work. It is repeated until the client exits.
 */
export async function supervise(
  { limits, signal, storageFolder }: Workspace,
  child: SpawnedProcess,
  stop: () => Promise<unknown>,
): Promise<ExitResult> {
  let reason: 'time' | 'output' | 'disk' | 'abort' | undefined
  let running = true
  const exited = child.finally(() => {
    running = false
  })
  const tick = () => Promise.race([exited, sleep(TICK_MS)])
  const overflow = () => {
    reason ??= 'output'
  }
  const stdout = capture(child.stdout, limits.outputBytes, overflow)
  const stderr = capture(child.stderr, limits.outputBytes, overflow)

  const deadline = performance.now() + limits.seconds * 1000
  const freeAtStart = await freeBytes(storageFolder)
  let leastFree = freeAtStart
  while (running && !reason) {
    leastFree = Math.min(leastFree, await freeBytes(storageFolder))
    if (signal.aborted) reason = 'abort'
    else if (performance.now() > deadline) reason = 'time'
    else if (freeAtStart - leastFree > limits.diskBytes) reason = 'disk'
    else await tick()
  }

  const graceEndsAt = performance.now() + GRACE_MS
  while (running) {
    await stop().catch(() => {})
    if (performance.now() > graceEndsAt) {
      child.kill('SIGKILL')
      child.stdout.destroy()
      child.stderr.destroy()
    }
    await tick()
  }

  const { exitCode } = await exited
  if (reason === 'abort' || signal.aborted) throw signal.reason
  // The disk is shared, so this is no verdict on the work.
  if (reason === 'disk')
    throw new InconclusiveError(
      `Stopped, because the free space on the engine's disk fell by over ${limits.diskBytes} bytes.`,
    )
  if (Math.min(leastFree, await freeBytes(storageFolder)) < MIN_FREE_BYTES)
    throw new InconclusiveError(`The engine's disk, at ${storageFolder}, is full.`)
  return {
    exitCode: reason ? undefined : exitCode,
    exceeded: reason,
    stdout: stdout(),
    stderr: stderr(),
  }
}

/** Keeps the first `limit` bytes, and drains the rest so that the client never blocks. */
function capture(stream: Readable, limit: number, overflow: () => void): () => Uint8Array {
  const chunks: Buffer[] = []
  let length = 0
  stream.on('data', (chunk: Buffer) => {
    if (length < limit) chunks.push(chunk)
    length += chunk.length
    if (length > limit) overflow()
  })
  return () => new Uint8Array(Buffer.concat(chunks, Math.min(length, limit)))
}

/** Not a number where the engine's disk is another machine's. */
function freeBytes(folder: string): Promise<number> {
  return statfs(folder).then(
    ({ bavail, bsize }) => bavail * bsize,
    () => Number.NaN,
  )
}
