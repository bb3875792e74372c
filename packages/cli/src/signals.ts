const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const

/** Calls `listener` at most once. Returns what removes it. */
function onStop(listener: () => void): () => void {
  function release(): void {
    for (const signal of SIGNALS) process.off(signal, stop)
  }
  function stop(): void {
    release()
    listener()
  }
  for (const signal of SIGNALS) process.on(signal, stop)
  return release
}

/** Resolves at the first signal to stop, so that a server can close in order. A second one ends the process at once. */
export function untilStopped(): Promise<void> {
  return new Promise((resolve) => onStop(resolve))
}

type Server = { close(): Promise<void> }

/** Closes a server when the work ends, however it ends. If both fail, the work's error is thrown. */
export async function closeAfter(server: Server, work: () => Promise<void>): Promise<void> {
  try {
    await work()
  } catch (error) {
    await server.close().catch(() => {})
    throw error
  }
  await server.close()
}

/** Announces a server, and closes it at the first signal. Whoever reads the announcement may signal at once. */
export function runUntilStopped(server: Server, announce: () => void): Promise<void> {
  return closeAfter(server, () => {
    const stopped = untilStopped()
    announce()
    return stopped
  })
}

/** Aborts the work at the first signal to stop, and lets it remove its containers before it throws. */
export async function interruptible<T>(work: (signal: AbortSignal) => Promise<T>): Promise<T> {
  const stopping = new AbortController()
  const release = onStop(() => stopping.abort(new Error('Interrupted.')))
  try {
    return await work(stopping.signal)
  } finally {
    release()
    stopping.signal.throwIfAborted()
  }
}

/** Node runs no exit handler on a signal, and the devnet's is what stops anvil. */
export function exitOnSignals(): void {
  for (const signal of SIGNALS) {
    process.on(signal, () => {
      if (process.listenerCount(signal) === 1) process.exit(1)
    })
  }
}
