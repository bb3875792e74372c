export type Cleanup = { add(stop: () => Promise<unknown>): void }

/** Starts a service of several parts. `close` stops them in reverse order, as does a failure to start. */
export async function startService<Service extends object>(
  start: (cleanup: Cleanup) => Promise<Service>,
): Promise<Service & { close(): Promise<void> }> {
  const stops: (() => Promise<unknown>)[] = []
  async function close(): Promise<void> {
    for (const stop of stops.splice(0).reverse()) await stop()
  }

  try {
    return { ...(await start({ add: (stop) => stops.push(stop) })), close }
  } catch (error) {
    await close()
    throw error
  }
}
