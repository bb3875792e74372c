import { InvalidInputError } from '@recourse/core'
import { type KeeperOptions, startKeeper } from '@recourse/merchant/server'
import { startService } from '@recourse/runtime/internal/service'
import { Command, Option } from 'commander'
import type { Address } from 'viem'
import { address } from '../arguments.js'
import { durationFlag, YEAR } from '../duration.js'
import { loadEnvironment } from '../environment.js'
import { printResult } from '../output.js'
import { openService, type ServiceOptions, withServiceOptions } from '../service/service.js'
import type { Settings } from '../settings.js'
import { runUntilStopped } from '../signals.js'

type KeeperCommandOptions = ServiceOptions &
  Pick<KeeperOptions, 'unknownHolds'> & { operator: Address; receiver?: Address; tabIdle?: number }

export function keeperCommand(): Command {
  return withServiceOptions(new Command('keeper'), 'one')
    .description("release a merchant's served payments, refund the rest, and close its tabs")
    .requiredOption('--operator <address>', "the paywall's operator", address)
    .option('--receiver <address>', 'the merchant, if PRIVATE_KEY is its delegate', address)
    .addOption(
      new Option('--unknown-holds <action>', 'for holds that no paywall on this database has seen')
        .choices(['leave', 'refund', 'release'])
        .default('leave'),
    )
    .option(
      ...durationFlag('--tab-idle', 'how long after its last request a tab is closed', {
        min: 1,
        max: YEAR,
        byDefault: '1h',
      }),
    )
    .action(keeper)
}

async function keeper(options: KeeperCommandOptions): Promise<void> {
  const {
    operator: operatorAddress,
    receiver,
    unknownHolds,
    confirmations,
    tabIdle: tabIdleSeconds,
  } = options
  if ((options.token?.length ?? 0) > 1) throw new InvalidInputError('A keeper takes one --token.')
  const environment = await loadEnvironment()
  const webhook = webhookOf(environment.settings)

  const { close } = await startService(async (cleanup) => {
    const { tokens, ...config } = await openService(environment, options, cleanup)
    const own = { operatorAddress, receiver, unknownHolds, confirmations, tabIdleSeconds, webhook }
    cleanup.add((await startKeeper({ ...config, ...own, token: tokens?.[0] })).close)
    return {}
  })

  await runUntilStopped({ close }, () =>
    printResult(
      options,
      { operatorAddress },
      `The keeper is watching operator ${operatorAddress}. Press Ctrl+C to stop.`,
    ),
  )
}

function webhookOf({
  WEBHOOK_URL: url,
  WEBHOOK_SECRET: secret,
}: Settings): KeeperOptions['webhook'] {
  if (url && secret) return { url, secret }
  if (url || secret) throw new InvalidInputError('WEBHOOK_URL and WEBHOOK_SECRET go together.')
  return undefined
}
