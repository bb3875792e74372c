import type { Cleanup } from './cleanup.js'
import type { Logger } from './logger.js'
import { startLoop } from './loop.js'

const RENEWALS_PER_LEASE = 4

/** Returns a set for the work that this process has leased. While it lives, it renews the lease of all that is in it. */
export function startLeases<Key>(
  store: { renew(keys: Key[]): Promise<void> },
  leaseSeconds: number,
  logger: Logger,
  cleanup: Cleanup,
): Set<Key> {
  const leased = new Set<Key>()
  const intervalMs = (leaseSeconds * 1000) / RENEWALS_PER_LEASE
  const renew = async () => leased.size > 0 && store.renew([...leased])
  cleanup.add(startLoop('lease renewal', intervalMs, logger, renew).stop)
  return leased
}
