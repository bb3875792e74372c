import { InvalidInputError } from '@recourse/core'
import { fetchUrlSchema, parseInput } from '@recourse/core/internal/input'
import { getOracleUrl, setOracleUrl } from '@recourse/core/work'
import { createOracleApp, type OracleConfig, startOracle } from '@recourse/oracle'
import { ORACLE_MODES } from '@recourse/oracle/internal/judging'
import { HttpError } from '@recourse/runtime/internal/http'
import { startService } from '@recourse/runtime/internal/service'
import { Command, Option } from 'commander'
import { Hono } from 'hono'
import type { Address } from 'viem'
import { addresses, list, wholeNumber } from '../arguments.js'
import { printProgress, printResult, printWarning } from '../output.js'
import { apiKeysOf, type ListenOptions, listen, withListenOptions } from '../service/listen.js'
import { openService, type ServiceOptions, withRuntimeOptions } from '../service/service.js'
import { closeAfter, untilStopped } from '../signals.js'
import { POLLING_FLAG, positiveUnits, token } from '../work/arguments.js'
import { GATEWAY_FLAG, type GatewayOptions, gatewaysOf } from '../work/hosts.js'
import { openSigningSession, type SigningSession } from '../work/session.js'
import { createReviewReporter } from './review-reporter.js'
import { BUILD_NETWORK_FLAG, engineOptionsOf, type RunOptions, TIMEOUT_FLAG } from './run.js'

type ServerOptions = Omit<ServiceOptions, 'token'> &
  ListenOptions &
  RunOptions &
  GatewayOptions &
  Pick<OracleConfig, 'verifyKey' | 'cleanup' | 'concurrency' | 'allowPrivateHosts'> & {
    mode: (typeof ORACLE_MODES)[number]
    pollingInterval?: number
    minFee?: bigint
    feeToken?: Address
    sponsor?: Address[]
    publicUrl?: string
  }

export function serverCommand(): Command {
  return withListenOptions(withRuntimeOptions(new Command('server')), 4040)
    .description('be an oracle: judge the bounties and jobs that name your account')
    .addOption(
      new Option('--mode <mode>', 'what to judge; past and all also re-run what you have voted on')
        .choices(ORACLE_MODES)
        .default('allUnarbitrated'),
    )
    .option(...TIMEOUT_FLAG)
    .option(...POLLING_FLAG)
    .option('--verify-key', "fail a commit that its solver's keys did not sign (default)")
    .option('--no-verify-key', 'check no signature')
    .option('--cleanup', 'remove the images that are built (default)')
    .option('--no-cleanup', 'keep them')
    .option('--concurrency <n>', 'how many to judge at once (default: 1)', wholeNumber(1, 64))
    .option(
      '--allow-private-hosts [names]',
      'fetch from all private addresses, or only from these hosts',
      list,
    )
    .option(...BUILD_NETWORK_FLAG)
    .option(...GATEWAY_FLAG)
    .option(
      '--min-fee <units>',
      "work only for this fee or more, in the token's smallest unit",
      positiveUnits,
    )
    .option('--fee-token <address>', 'the token of that fee, or "native" (default: USDC)', token)
    .option('--sponsor <address>', 'work only for this sponsor; may be repeated', addresses)
    .option(
      '--public-url <url>',
      'where others reach it, to publish on chain (default on anvil: where it listens)',
    )
    .action(serve)
}

async function serve(options: ServerOptions): Promise<void> {
  const { mode, publicUrl, trustProxy } = options
  if (publicUrl !== undefined) parseInput(fetchUrlSchema.max(256), publicUrl, '--public-url')
  const session = await openSigningSession()
  const settings = settingsOf(session, options)
  const reporter = createReviewReporter(options)
  const follows = mode !== 'past' && mode !== 'pastUnarbitrated'

  const { oracle, url, close } = await startService(async (cleanup) => {
    const service = await openService(session, options, cleanup)

    let app = new Hono().all('*', () =>
      new HttpError(503, 'not_ready', 'The oracle is starting.').toResponse(),
    )
    const listener = follows
      ? await listen({ fetch: (...args) => app.fetch(...args) }, options.port, options.host)
      : undefined
    if (listener) {
      cleanup.add(listener.close)
      // Before the oracle starts, which then has the account's nonces to itself.
      await publish(session, options, listener.url)
    }

    const oracle = await startOracle({ ...service, ...settings, onReview: reporter.add })
    cleanup.add(oracle.close)
    app = createOracleApp(oracle, { trustProxy, apiKeys: apiKeysOf(session.settings) })
    return { oracle, url: listener?.url }
  })

  await closeAfter({ close }, async () => {
    const stopped = untilStopped()
    const { address } = oracle
    printResult(
      options,
      { oracle: address, mode, url },
      url
        ? `Oracle ${address} is judging, and serves at ${url}. Press Ctrl+C to stop.`
        : `Oracle ${address} is going through the past.`,
    )
    if (follows) return stopped
    const isDone = await Promise.race([oracle.caughtUp.then(() => true), stopped])
    if (!isDone) throw new Error('Interrupted.')
  })
  if (!follows) reporter.report()
}

function settingsOf({ network }: SigningSession, options: ServerOptions) {
  const { mode, verifyKey, cleanup, concurrency, confirmations, minFee, feeToken } = options
  if (feeToken && !minFee) throw new InvalidInputError('--fee-token needs --min-fee.')
  return {
    ...{ mode, verifyKey, cleanup, concurrency, confirmations },
    allowPrivateHosts: options.allowPrivateHosts,
    gateways: gatewaysOf(options),
    sponsors: options.sponsor,
    minFee: minFee ? { token: feeToken ?? network.usdc.address, amount: minFee } : undefined,
    intervalSeconds: options.pollingInterval,
    ...engineOptionsOf(options),
  }
}

async function publish(session: SigningSession, options: ServerOptions, localUrl: string) {
  const { publicClient, walletClient, account: oracle, network, on } = session
  const url = options.publicUrl ?? (network.name === 'anvil' ? localUrl : undefined)
  const published = await getOracleUrl(publicClient, { ...on, oracle })

  if (url && url !== published) {
    if (!options.json) printProgress(`Publishing ${url}…`)
    await setOracleUrl(walletClient, { ...on, url })
  }
  if (!url && !published)
    printWarning('Until --public-url is published, nobody can find your logs or send you a job.')
}
