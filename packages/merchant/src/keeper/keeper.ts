import { serializePaymentInfo } from '@recourse/core'
import { parseInput } from '@recourse/core/internal/input'
import {
  type IndexedEvent,
  resolveFollowOptions,
  startFollower,
} from '@recourse/runtime/internal/chain'
import { type Cleanup, startLoop, startService } from '@recourse/runtime/internal/service'
import { type Merchant, type MerchantConfig, openMerchant, tabMerchantOf } from '../merchant.js'
import { createAlerts } from './alerts.js'
import { giveUpTime } from './decide.js'
import { createOwnFeed } from './feed.js'
import { type KeeperOptions, keeperOptionsSchema } from './options.js'
import { createSweep } from './sweep.js'
import { openWebhooks } from './webhooks.js'

export type KeeperConfig = MerchantConfig & KeeperOptions
export type Keeper = { close(): Promise<void> }

type Pass = () => Promise<boolean>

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
    await runKeeper(merchant, await tabMerchantOf(merchant), options, cleanup)
    return {}
  })
}

export async function runKeeper(
  merchant: Merchant,
  tabMerchant: Merchant | undefined,
  options: KeeperOptions,
  cleanup: Cleanup,
): Promise<void> {
  const { runtime, publicClient, deployment } = merchant
  const { webhook, unknownHolds, tabIdleSeconds, ...rest } = parseInput(
    keeperOptionsSchema,
    options,
    'keeper options',
  )
  const follow = resolveFollowOptions(deployment, rest)
  const webhooks = webhook && (await openWebhooks(merchant, webhook, cleanup))
  const alerts = createAlerts(merchant, webhooks)
  const settings = { ...follow, unknownHolds, tabIdleSeconds, alerts }

  const loop = (name: string, pass: Pass) =>
    cleanup.add(startLoop(name, follow.intervalSeconds * 1000, runtime.logger, pass).stop)

  function passesOf(side: Merchant): [name: string, pass: Pass][] {
    const passes: [string, Pass][] = [
      ['keeper', createSweep(side, settings)],
      ["keeper's feed", createOwnFeed(side, 'keeper', (events) => note(side, events))],
    ]
    if (!webhooks) return passes

    const announce = async (events: IndexedEvent[]) => {
      for (const event of events) await webhooks.send(event)
    }
    return [...passes, ['webhook feed', createOwnFeed(side, webhooks.name, announce)]]
  }

  cleanup.add(startFollower(runtime, publicClient, deployment, follow).stop)
  for (const [name, pass] of passesOf(merchant)) loop(name, pass)
  if (!tabMerchant) return

  // A merchant who has no tabs should not ask the RPC about them.
  let hasTabs = false
  for (const [name, pass] of passesOf(tabMerchant)) {
    loop(`tab ${name}`, async () => {
      hasTabs ||= await tabMerchant.sales.anyDue()
      return hasTabs && pass()
    })
  }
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
