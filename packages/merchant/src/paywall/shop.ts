import { createSnapshotReader } from '@recourse/runtime/internal/chain'
import { type Cleanup, startLeases } from '@recourse/runtime/internal/service'
import { forwardToArbiter } from '../forward/forwarder.js'
import { openForwarding } from '../forward/queue.js'
import { runKeeper } from '../keeper/keeper.js'
import { openMerchant, tabSideOf } from '../merchant.js'
import { type Counter, openCounter } from '../tabs/counter.js'
import { type PaywallConfig, resolveSettings } from './config.js'
import { createResourceServer, openFacilitator } from './resource-server.js'
import { createQuoter } from './route.js'
import type { Visit } from './visit.js'

/** All that a paywall's routes share. */
export type Shop = Pick<
  Visit,
  'settings' | 'server' | 'facilitator' | 'leases' | 'forwarding' | 'readSnapshot'
> & {
  quote: ReturnType<typeof createQuoter>
  /** Only on a marketplace operator. */
  counter: Counter | undefined
  /** How many requests are being handled. */
  active: number
  /** Until just after the last time that two were. */
  busyUntil: number
}

export async function openShop(config: PaywallConfig, cleanup: Cleanup): Promise<Shop> {
  const settings = resolveSettings(await openMerchant(config, cleanup), config)
  const facilitator = await openFacilitator(settings, config, cleanup)
  const server = await createResourceServer(settings, facilitator)
  const { publicClient, deployment, runtime, sales, leaseSeconds, arbiterUrl, terms } = settings
  const leases = startLeases(sales, leaseSeconds, runtime.logger, cleanup)
  const forward =
    config.forward ??
    (terms.kind === 'delivery' && arbiterUrl ? forwardToArbiter(arbiterUrl) : undefined)
  const forwarding = forward && (await openForwarding(settings, forward, cleanup))
  const tabSide = await tabSideOf(settings)
  if (config.keeper !== false) await runKeeper(settings, tabSide, config.keeper ?? {}, cleanup)

  return {
    settings,
    server,
    facilitator,
    leases,
    forwarding,
    readSnapshot: createSnapshotReader(publicClient, deployment),
    quote: createQuoter(settings),
    counter: tabSide && openCounter(settings, tabSide, cleanup),
    active: 0,
    busyUntil: 0,
  }
}
