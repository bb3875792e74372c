import { serializePaymentInfo } from '@recourse/core'
import { parseInput } from '@recourse/core/internal'
import {
  type Cleanup,
  type IndexedEvent,
  resolveFollowOptions,
  startFollower,
  startLoop,
  startService,
} from '@recourse/runtime/internal'
import { type Merchant, type MerchantConfig, openMerchant } from '../merchant.js'
import { createAlerts } from './alerts.js'
import { giveUpTime } from './decide.js'
import { createOwnFeed } from './feed.js'
import { type KeeperOptions, keeperOptionsSchema } from './options.js'
import { createSweep } from './sweep.js'
import { openWebhooks } from './webhooks.js'

export type KeeperConfig = MerchantConfig & KeeperOptions
export type Keeper = { close(): Promise<void> }

/**
 * Sees a merchant's payments to their end: it releases what was served, and refunds what was not.
 * A paywall runs one itself, so this is for a process of its own, on the paywalls' database.
 *
 * @example
 * const keeper = await startKeeper({ publicClient, walletClient, operatorAddress })
 */
export function startKeeper(config: KeeperConfig): Promise<Keeper> {
  const { intervalSeconds, confirmations, unknownHolds, webhook } = config
  return startService(async (cleanup) => {
    const options = { intervalSeconds, confirmations, unknownHolds, webhook }
    await runKeeper(await openMerchant(config, cleanup), options, cleanup)
    return {}
  })
}

export async function runKeeper(
  merchant: Merchant,
  options: KeeperOptions,
  cleanup: Cleanup,
): Promise<void> {
  const { runtime, publicClient, deployment } = merchant
  const { webhook, unknownHolds, ...rest } = parseInput(
    keeperOptionsSchema,
    options,
    'keeper options',
  )
  const follow = resolveFollowOptions(deployment, rest)
  const webhooks = webhook && (await openWebhooks(merchant, webhook, cleanup))
  const alerts = createAlerts(merchant, webhooks)

  const loop = (name: string, pass: () => Promise<boolean>) =>
    cleanup.add(startLoop(name, follow.intervalSeconds * 1000, runtime.logger, pass).stop)

  cleanup.add(startFollower(runtime, publicClient, deployment, follow).stop)
  loop('keeper', createSweep(merchant, { ...follow, unknownHolds, alerts }))
  loop(
    "keeper's feed",
    createOwnFeed(merchant, 'keeper', (events) => note(merchant, events)),
  )
  if (!webhooks) return

  const announce = async (events: IndexedEvent[]) => {
    for (const event of events) await webhooks.send(event)
  }
  loop('webhook feed', createOwnFeed(merchant, webhooks.name, announce))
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
