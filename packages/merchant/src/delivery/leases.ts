import { type Cleanup, startLoop } from '@recourse/runtime/internal'
import type { Hash } from 'viem'
import type { Merchant } from '../merchant.js'

/** The sales that this process is serving. While it lives, it keeps keepers from giving them up. */
export type Leases = Set<Hash>

export function startLeases({ sales, leaseSeconds, runtime }: Merchant, cleanup: Cleanup): Leases {
  const leases: Leases = new Set()
  const renew = async () => leases.size > 0 && sales.renew([...leases])
  cleanup.add(startLoop('lease renewal', (leaseSeconds * 1000) / 4, runtime.logger, renew).stop)
  return leases
}
