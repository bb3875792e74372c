import { InvalidInputError } from '@recourse/core'
import { markServed, type ReconcileConfig, reconcileRestore } from '@recourse/merchant/server'
import { startService } from '@recourse/runtime/internal/service'
import { Command, InvalidArgumentError } from 'commander'
import type { Address, Hash } from 'viem'
import * as z from 'zod'
import { address, hash } from '../arguments.js'
import { DAY, durationFlag } from '../duration.js'
import { type Environment, loadEnvironment } from '../environment.js'
import { JSON_FLAG, printFailure, printResult } from '../output.js'
import { describeRestore } from '../restore-report.js'
import { openService, type ServiceOptions } from '../service/service.js'
import { closeAfter } from '../signals.js'

type RestoreOptions = ServiceOptions & { operator: Address; receiver?: Address }
type ReconcileOptions = RestoreOptions & { since?: number; refundAfter?: number }

export function restoreCommand(): Command {
  const restore = new Command('restore').description(
    "make a merchant's database safe to sell from, after it was restored from a backup",
  )
  const add = (name: string, description: string): Command =>
    restore
      .command(name)
      .description(description)
      .requiredOption('--operator <address>', "the paywall's operator", address)
      .option('--receiver <address>', 'the merchant, if PRIVATE_KEY is its delegate', address)
      .option('--token <address>', "the paywall's token, if it is not USDC", (text) => [
        address(text),
      ])
      .option('--data-dir <dir>', 'use PGlite in this folder, and not DATABASE_URL or DATA_DIR')
      .option(...JSON_FLAG)

  add('reconcile', 'before the servers start: block the payments that it lacks, and list each loss')
    .option('--since <time>', 'a time before the backup (default: that of its last sale)', pastTime)
    .option(
      ...durationFlag('--refund-after', 'how long a payment in doubt waits for `restore served`', {
        min: 0,
        max: 7 * DAY,
        byDefault: '1d',
      }),
    )
    .action(reconcile)
  add('served', 'say that payments in doubt were served, so that they are released')
    .argument('<hash...>', "the payments' hashes", (text, earlier: Hash[] = []) => [
      ...earlier,
      hash(text),
    ])
    .action(served)

  return restore
}

function reconcile(options: ReconcileOptions): Promise<void> {
  return withDatabase(options, async (config, environment) => {
    const { since, refundAfter: refundAfterSeconds } = options
    const report = await reconcileRestore({ ...config, since, refundAfterSeconds })
    printResult(options, report, await describeRestore(environment, report))
  })
}

function served(hashes: Hash[], options: RestoreOptions): Promise<void> {
  return withDatabase(options, async (config) => {
    const { marked, refused } = await markServed(config, hashes)
    for (const paymentHash of refused)
      printFailure(`Payment ${paymentHash} is not in doubt, or its time to be marked is over.`)
    const text = `Marked as served: ${marked.length}. The keeper releases each when its period is over.`
    printResult(options, { marked, refused }, text)
  })
}

async function withDatabase(
  options: RestoreOptions,
  work: (config: ReconcileConfig, environment: Environment) => Promise<void>,
): Promise<void> {
  const environment = await loadEnvironment()
  const { DATABASE_URL, DATA_DIR } = environment.settings
  // A new, empty database would be reconciled in place of the restored one, and nothing would show it.
  if (!(options.dataDir ?? DATABASE_URL ?? DATA_DIR)) {
    throw new InvalidInputError('No database is named.', {
      details: 'Set DATABASE_URL to the one that you restored, or give --data-dir.',
    })
  }

  const { tokens, close, ...config } = await startService((cleanup) =>
    openService(environment, options, cleanup),
  )
  const own = { operatorAddress: options.operator, receiver: options.receiver, token: tokens?.[0] }
  await closeAfter({ close }, () => work({ ...config, ...own }, environment))
}

/** A time with no zone would mean another moment on each machine. */
function pastTime(text: string): number {
  const time = z.union([z.iso.date(), z.iso.datetime({ offset: true })]).safeParse(text.trim()).data
  const milliseconds = Date.parse(time ?? '')
  if (milliseconds >= 0 && milliseconds <= Date.now()) return Math.floor(milliseconds / 1000)
  throw new InvalidArgumentError(
    'It must be in the past: a date, or a time with its zone such as 2026-01-04T09:00:00Z.',
  )
}
