import { networkOf } from '@recourse/core/internal/x402'
import { createSnapshotReader } from '@recourse/runtime/internal/chain'
import { type Cleanup, type Monitor, startLeases } from '@recourse/runtime/internal/service'
import { forwardToArbiter } from '../forward/forwarder.js'
import { openForwarding } from '../forward/queue.js'
import { watchOtherKeepers } from '../keeper/heartbeat.js'
import { runKeeper } from '../keeper/keeper.js'
import { openMonitor } from '../keeper/monitor.js'
import { openMerchant, tabMerchantOf } from '../merchant.js'
import { createRequestClock } from '../sale/clock.js'
import { createGasBudget } from '../sale/gas-budget.js'
import { createPricer } from '../sale/price.js'
import { ResourceServer } from '../sale/resource-server.js'
import type { PaywallContext } from '../sale/sell.js'
import { resolveSettings } from '../sale/settings.js'
import { schemes } from '../schemes/index.js'
import type { PaywallConfig } from './config.js'
import { openFacilitator } from './facilitator.js'
import { countSales, watchFacilitator } from './monitor.js'

/** Starts the parts of a paywall. `offersTabs` says whether any of its routes does so far. */
export async function openContext(
  config: PaywallConfig,
  offersTabs: () => boolean,
  cleanup: Cleanup,
): Promise<PaywallContext & { monitor: Monitor }> {
  const settings = resolveSettings(await openMerchant(config, cleanup), config)
  const { publicClient, deployment, runtime, sales, leaseSeconds, arbiterUrl, terms } = settings
  const facilitator = await openFacilitator(settings, config, cleanup)
  const x402 = new ResourceServer(facilitator, networkOf(deployment.chainId))
  await x402.initialize()

  const forwarder =
    config.forward ??
    (terms.kind === 'delivery' && arbiterUrl ? forwardToArbiter(arbiterUrl) : undefined)
  const context = {
    settings,
    x402,
    facilitator,
    leases: startLeases(sales, leaseSeconds, runtime.logger, cleanup),
    readSnapshot: createSnapshotReader(publicClient, deployment),
    forward: forwarder && (await openForwarding(settings, forwarder, cleanup)),
    gasBudget: createGasBudget(settings),
    tabMerchant: await tabMerchantOf(settings),
    cleanup,
  }

  const watched = openMonitor(settings, context.tabMerchant, offersTabs, cleanup)
  const { monitor } = watched
  watchFacilitator(facilitator, config.facilitator, monitor)
  if (forwarder) monitor.addJobQueue('forward')
  if (config.keeper === false) watchOtherKeepers(settings, monitor)
  else await runKeeper(settings, context.tabMerchant, watched, config.keeper ?? {}, cleanup)

  return {
    settings,
    x402,
    schemes: schemes.map((create) => create(context)),
    hooks: [context.gasBudget.hooks, countSales(settings, monitor)],
    monitor,
    pricer: createPricer(settings),
    clock: createRequestClock(settings.clock),
  }
}
