import { startArbiter } from '@recourse/arbiter/server'
import { startService } from '@recourse/runtime/internal/service'
import { Command } from 'commander'
import type { Address } from 'viem'
import { addresses } from '../arguments.js'
import { DAY, durationFlag, YEAR } from '../duration.js'
import { loadEnvironment } from '../environment.js'
import { printResult } from '../output.js'
import { listenAsArbiter } from '../service/arbiter-server.js'
import { type EvaluatorOptions, evaluatorsOf } from '../service/evaluators.js'
import { apiKeysOf, type ListenOptions, withListenOptions } from '../service/listen.js'
import { openService, type ServiceOptions, withServiceOptions } from '../service/service.js'
import { runUntilStopped } from '../signals.js'

type ArbiterOptions = ServiceOptions &
  ListenOptions &
  EvaluatorOptions & {
    publicUrl?: string
    operator?: Address[]
    reviewer?: Address[]
    responseWindow?: number
    answerWindow?: number
    autoRuleLimit?: string
    minPayment?: string
    rebuttalWindow?: number
    lease?: number
  }

export function arbiterCommand(): Command {
  return withListenOptions(withServiceOptions(new Command('arbiter')), 4030)
    .description('judge deliveries, take disputes to a ruling, and serve the console')
    .option(
      '--public-url <url>',
      'where users reach it, if not where it listens; sign-in is bound to this',
    )
    .option('--operator <address>', 'serve only this operator; may be repeated', addresses)
    .option(
      '--reviewer <address>',
      "who may rule, besides the arbiter's account; may be repeated",
      addresses,
    )
    .option('--min-payment <amount>', 'ignore payments below this decimal amount (default: 0)')
    .option(
      ...durationFlag(
        '--rebuttal-window',
        'how long the parties may add to a contested case before the model reads it',
        { min: 0, max: 30 * DAY, byDefault: '1h' },
      ),
    )
    .option('--content-type <type>', 'a delivery must have this media type')
    .option(
      '--json-schema <file>',
      'a delivery must be JSON that fits this JSON Schema, of draft 2020-12',
    )
    .option('--criteria <file>', 'your rules for the model, as text')
    .option('--model-judges-deliveries', 'the model judges deliveries too, and not only disputes')
    .option(
      '--auto-rule-limit <amount>',
      'the largest request that the model may decide (default: 1.00)',
    )
    .option(
      ...durationFlag('--response-window', "the merchant's time to respond", {
        min: 1,
        max: YEAR,
        byDefault: '1d',
      }),
    )
    .option(
      ...durationFlag('--answer-window', "the payer's time to accept", {
        min: 1,
        max: YEAR,
        byDefault: '12h',
      }),
    )
    .option(
      ...durationFlag('--lease', "how soon a dead process's work is taken over", {
        min: 1,
        max: 600,
        byDefault: '30s',
      }),
    )
    .action(arbiter)
}

async function arbiter(options: ArbiterOptions): Promise<void> {
  const environment = await loadEnvironment()
  const { KUBO_URL: kuboUrl, RELAY_URL: relayUrl } = environment.settings
  const evaluators = evaluatorsOf(options, environment.settings)

  const { url, close } = await startService(async (cleanup) => {
    const service = await startArbiter({
      ...(await openService(environment, options, cleanup)),
      ...evaluators,
      kuboUrl,
      operators: options.operator,
      reviewers: options.reviewer,
      responseSeconds: options.responseWindow,
      answerSeconds: options.answerWindow,
      minPayment: options.minPayment,
      rebuttalSeconds: options.rebuttalWindow,
      autoRuleLimit: options.autoRuleLimit,
      leaseSeconds: options.lease,
      confirmations: options.confirmations,
    })
    cleanup.add(service.close)

    const { port, host, publicUrl, trustProxy } = options
    const appOptions = { publicUrl, relayUrl, trustProxy, apiKeys: apiKeysOf(environment.settings) }
    return { url: await listenAsArbiter(service, port, host, appOptions, cleanup) }
  })

  await runUntilStopped({ close }, () =>
    printResult(
      options,
      { url },
      `The arbiter and its console are at ${url}. Press Ctrl+C to stop.`,
    ),
  )
}
