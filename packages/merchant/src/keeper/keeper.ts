import { serializePaymentInfo } from '@recourse/core'
import { parseInput } from '@recourse/core/internal/input'
import type { Health } from '@recourse/runtime'
import {
  createHeadReader,
  type IndexedEvent,
  paceClock,
  resolveFollowOptions,
  startFollower,
} from '@recourse/runtime/internal/chain'
import { problemCheck } from '@recourse/runtime/internal/http'
import {
  type Cleanup,
  type Loop,
  type Monitor,
  type Pass,
  problemOf,
  startLoop,
  startService,
} from '@recourse/runtime/internal/service'
import type { Address } from 'viem'
import { type Merchant, type MerchantConfig, openMerchant, tabMerchantOf } from '../merchant.js'
import { createAlerts } from './alerts.js'
import { giveUpTime } from './decide.js'
import { createOwnFeed } from './feed.js'
import { startHeartbeat } from './heartbeat.js'
import { type MerchantMonitor, openMonitor } from './monitor.js'
import { KeptOperators } from './operators.js'
import { type KeeperOptions, keeperOptionsSchema } from './options.js'
import { watchReach } from './reach.js'
import { createSweep } from './sweep.js'
import { openWebhooks } from './webhooks.js'

export type KeeperConfig = MerchantConfig & KeeperOptions
export type Keeper = {
  /** Whether it can do its work, with the result of each check. It never rejects, and may be polled as often as you like. */
  health(): Promise<Health>
  /** Its metrics, in Prometheus's text format. */
  metrics(): Promise<string>
  /** What is unfinished passes to the next keeper. */
  close(): Promise<void>
  /** @internal */
  readonly monitor: Monitor
}

/**
 * Sees a merchant's payments to their end: it releases what was served, and refunds what was not.
 * A paywall runs one itself, so this is for a process of its own, on the paywalls' database.
 *
 * @example
 * const keeper = await startKeeper({ publicClient, walletClient, operatorAddress })
 */
export function startKeeper(config: KeeperConfig): Promise<Keeper> {
  const { intervalSeconds, confirmations, unknownHolds, tabIdleSeconds, webhook } = config
  return startService(async (cleanup) => {
    const options = { intervalSeconds, confirmations, unknownHolds, tabIdleSeconds, webhook }
    const merchant = await openMerchant(config, cleanup)
    const tabMerchant = await tabMerchantOf(merchant)
    const watched = openMonitor(merchant, tabMerchant, () => false, cleanup)
    await runKeeper(merchant, tabMerchant, watched, options, cleanup)
    const { monitor } = watched
    return { health: monitor.health, metrics: monitor.metrics, monitor }
  })
}

export async function runKeeper(
  merchant: Merchant,
  tabMerchant: Merchant | undefined,
  watched: MerchantMonitor,
  options: KeeperOptions,
  cleanup: Cleanup,
): Promise<void> {
  const { runtime, publicClient, deployment } = merchant
  const { monitor } = watched
  const { webhook, unknownHolds, tabIdleSeconds, ...rest } = parseInput(
    keeperOptionsSchema,
    options,
    'keeper options',
  )
  const follow = resolveFollowOptions(deployment, rest)
  const intervalMs = follow.intervalSeconds * 1000
  const webhooks = webhook && (await openWebhooks(merchant, webhook, cleanup))
  const settings = {
    tabIdleSeconds,
    alerts: createAlerts(merchant, webhooks),
    readHead: follow.confirmations === 0 ? undefined : createHeadReader(publicClient, follow),
  }

  const operators = new KeptOperators(tabMerchant ? [merchant, tabMerchant] : [merchant])
  await operators.refresh()
  const follower = startFollower(runtime, publicClient, deployment, follow, {
    isBusy: async () => operators.busy.length > 0,
    operators: () => operators.all,
  })

  const loops: Loop[] = [follower]
  const loop = (name: string, pass: Pass) =>
    loops.push(startLoop(name, intervalMs, runtime.logger, pass))
  cleanup.add(() => Promise.all(loops.map(({ stop }) => stop())))

  function keep(operator: Address, side: Merchant): void {
    const suffix = side === merchant ? '' : ` on operator ${operator}`
    const whileFollowed = (name: string, pass: Pass) =>
      loop(name + suffix, async (signal) => operators.followed.includes(operator) && pass(signal))

    // What is known of one operator's holds says nothing of another's.
    const holds = operators.own.includes(operator) ? unknownHolds : 'leave'
    const clock = paceClock(follow, merchant.clock)
    const sweep = createSweep(side, { ...settings, clock, unknownHolds: holds })
    whileFollowed('keeper', async () => (operators.busy.includes(operator) ? sweep() : false))
    whileFollowed(
      "keeper's feed",
      createOwnFeed(side, 'keeper', (events) => note(side, events)),
    )
    if (!webhooks) return

    const announce = async (events: IndexedEvent[]) => {
      for (const event of events) await webhooks.send(event)
    }
    whileFollowed('webhook feed', createOwnFeed(side, webhooks.name, announce))
  }

  const kept = new Set<Address>()
  function keepNew(): void {
    for (const [operator, side] of operators.merchants) {
      if (!kept.has(operator)) keep(operator, side)
      kept.add(operator)
    }
  }

  keepNew()
  loop("keeper's search for operators", async (signal) => {
    await operators.refresh()
    if (!signal.aborted) keepNew()
  })
  loop("keeper's check of its authority", watchReach(merchant, watched, operators))

  monitor.addCheck(problemCheck('keeper', () => problemOf(loops)))
  monitor.addFollower(() => follower.progress.settledStatus())
  const describe = () => ({
    own: operators.own,
    followed: operators.followed,
    problem: problemOf(loops) ?? monitor.gas.lastStatus().problem ?? null,
    follower: follower.progress.status(),
  })
  await startHeartbeat(merchant, intervalMs, describe, cleanup)
}

/** Records holds that no paywall knows, and has a sale looked at when anything else happens to it. */
async function note({ sales }: Merchant, events: IndexedEvent[]): Promise<void> {
  const holds = events.filter(({ type }) => type === 'payment.held')
  await sales.noteHolds(
    holds.map(({ paymentHash, paymentInfo }) => ({
      id: paymentHash,
      paymentInfo: serializePaymentInfo(paymentInfo),
      requestDigest: null,
      dueAt: giveUpTime(paymentInfo.preApprovalExpiry),
    })),
  )
  await sales.wake(
    events.filter(({ type }) => type !== 'payment.held').map(({ paymentHash }) => paymentHash),
  )
}
