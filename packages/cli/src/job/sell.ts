import { describeError } from '@recourse/core/internal/format'
import { type JobSale, type SellerConfig, sellJob, startSeller } from '@recourse/oracle'
import { Command } from 'commander'
import type { Address, Hash } from 'viem'
import { addresses, hash } from '../arguments.js'
import { DAY, durationFlag } from '../duration.js'
import {
  JSON_FLAG,
  type OutputOptions,
  printable,
  printFailure,
  printProgress,
  printResult,
  printWarning,
} from '../output.js'
import { interruptible, runUntilStopped } from '../signals.js'
import { MAX_BOND_FLAG, POLLING_FLAG, token, units } from '../work/arguments.js'
import {
  exchangeOf,
  type GatewayOptions,
  type HostOptions,
  withExchangeOptions,
} from '../work/hosts.js'
import { openSigningSession } from '../work/session.js'

type SellOptions = OutputOptions &
  HostOptions &
  GatewayOptions &
  Pick<SellerConfig, 'token' | 'minReward' | 'maxBond' | 'resultsDir'> & {
    oracle: Address[]
    escrowUid?: Hash
    minVerdictTime?: number
    pollingInterval?: number
  }

export function sellCommand(): Command {
  const command = new Command('sell')
    .description('run jobs for their rewards, until stopped')
    .requiredOption('--oracle <address>', 'an oracle that you trust; may be repeated', addresses)
    .option('--escrow-uid <uid>', 'sell only this job, and exit when it is paid or lost', hash)
    .option('--token <address>', 'what to be paid in, or "native" for ETH (default: USDC)', token)
    .option('--min-reward <units>', "in the token's smallest unit (default: 1)", units)
    .option(...MAX_BOND_FLAG)
    .option(
      ...durationFlag('--min-verdict-time', 'the least time that must be left for a verdict', {
        min: 1,
        max: 90 * DAY,
        byDefault: '1h',
      }),
    )
    .option('--results-dir <dir>', 'where results wait for payment (default: .recourse-results)')
    .option(...POLLING_FLAG)
    .option(...JSON_FLAG)
  return withExchangeOptions(command).action(sell)
}

async function sell(options: SellOptions): Promise<void> {
  const { oracle: oracles, escrowUid, token, minReward, maxBond, resultsDir } = options
  const session = await openSigningSession()
  const { publicClient, walletClient, account } = session
  const config: SellerConfig = {
    ...{ ...session.on, ...exchangeOf(session, options), publicClient, walletClient },
    ...{ oracles, token, minReward, maxBond, resultsDir },
    minVerdictSeconds: options.minVerdictTime,
    intervalSeconds: options.pollingInterval,
    onError: (error, uid) => printWarning(`${uid ? `${uid}: ` : ''}${describeError(error)}`),
  }
  const printSale = (sale: JobSale) => printResult(options, sale, describeSale(sale))

  if (escrowUid) {
    const onSale = (sale: JobSale) => {
      if (sale.stage === 'running' || sale.stage === 'submitted') printProgress(describeSale(sale))
    }
    const sale = await interruptible((signal) => sellJob({ ...config, escrowUid, signal, onSale }))
    printSale(sale)
    if (sale.stage !== 'paid') printFailure(`The job was ${sale.stage}. ${sale.reason ?? ''}`)
    return
  }

  const seller = await startSeller({ ...config, onSale: printSale })
  await runUntilStopped(seller, () =>
    printResult(options, { seller: account }, `${account} is selling jobs. Press Ctrl+C to stop.`),
  )
}

function describeSale({ escrowUid, stage, reason = '' }: JobSale): string {
  return printable(`${escrowUid}: ${stage}. ${reason}`).trimEnd()
}
