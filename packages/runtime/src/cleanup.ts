type Stop = () => Promise<unknown>

export type Cleanup = { add(stop: Stop): void }

/** Runs each in turn, even if an earlier one fails, and then throws the first error. */
export async function stopAll(stops: Stop[]): Promise<void> {
  const errors: unknown[] = []
  for (const stop of stops) {
    try {
      await stop()
    } catch (error) {
      errors.push(error)
    }
  }
  if (errors.length > 0) throw errors[0]
}

/** Starts a service of several parts. `close` stops them in reverse order, as does a failure to start. */
export async function startService<Service extends object>(
  start: (cleanup: Cleanup) => Promise<Service>,
): Promise<Service & { close(): Promise<void> }> {
  const stops: Stop[] = []
  const close = (): Promise<void> => stopAll(stops.splice(0).reverse())

  try {
    return { ...(await start({ add: (stop) => stops.push(stop) })), close }
  } catch (error) {
    // The reason that it did not start matters more than a part that did not stop.
    await close().catch(() => {})
    throw error
  }
}
