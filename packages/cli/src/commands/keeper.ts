import { InvalidInputError } from '@recourse/core'
import { type KeeperOptions, startKeeper } from '@recourse/merchant/server'
import { startService } from '@recourse/runtime/internal/service'
import { Command, Option } from 'commander'
import type { Address } from 'viem'
import { address, wholeNumber } from '../arguments.js'
import { durationFlag, YEAR } from '../duration.js'
import { loadEnvironment } from '../environment.js'
import { printResult } from '../output.js'
import { createKeeperApp } from '../service/keeper-app.js'
import { apiKeysOf, listen } from '../service/listen.js'
import { openService, type ServiceOptions, withServiceOptions } from '../service/service.js'
import type { Settings } from '../settings.js'
import { runUntilStopped } from '../signals.js'

type KeeperCommandOptions = ServiceOptions &
  Pick<KeeperOptions, 'unknownHolds'> & {
    operator: Address
    receiver?: Address
    tabIdle?: number
    port?: number
    host: string
  }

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
    .option(
      '--port <n>',
      'serve /health and /metrics on this port, or 0 for a free one (default: none)',
      wholeNumber(0, 65_535),
    )
    .option('--host <address>', 'the address to listen on', '127.0.0.1')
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

  const { url, close } = await startService<{ url?: string }>(async (cleanup) => {
    const { tokens, ...config } = await openService(environment, options, cleanup)
    const own = { operatorAddress, receiver, unknownHolds, confirmations, tabIdleSeconds, webhook }
    const keeper = await startKeeper({ ...config, ...own, token: tokens?.[0] })
    cleanup.add(keeper.close)
    if (options.port === undefined) return {}

    const app = createKeeperApp(keeper, config.runtime.logger, apiKeysOf(environment.settings))
    const { url, close } = await listen(app, options.port, options.host)
    cleanup.add(close)
    return { url }
  })

  const where = url ? `, and serves /health and /metrics at ${url}` : ''
  await runUntilStopped({ close }, () =>
    printResult(
      options,
      { operatorAddress, url },
      `The keeper is watching operator ${operatorAddress}${where}. Press Ctrl+C to stop.`,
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
