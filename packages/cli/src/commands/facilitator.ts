import {
  createFacilitatorApp,
  DEFAULT_WALLET_FACTORIES,
  startFacilitator,
} from '@recourse/facilitator'
import { startService } from '@recourse/runtime/internal/service'
import { Command } from 'commander'
import type { Address } from 'viem'
import { addresses, wholeNumber } from '../arguments.js'
import { loadEnvironment } from '../environment.js'
import { printResult } from '../output.js'
import { apiKeysOf, type ListenOptions, listen, withListenOptions } from '../service/listen.js'
import { openService, type ServiceOptions, withServiceOptions } from '../service/service.js'
import { runUntilStopped } from '../signals.js'

type FacilitatorOptions = ServiceOptions &
  ListenOptions & {
    requestsPerSecond?: number
    relaysPerMinute?: number
    totalRelaysPerHour?: number
    walletFactories?: Address[]
    defaultWalletFactories: boolean
  }

const rate = wholeNumber(1, 1_000_000_000)

export function facilitatorCommand(): Command {
  return withListenOptions(withServiceOptions(new Command('facilitator')), 4020)
    .description('verify and settle x402 payments, and relay signed actions')
    .option('--requests-per-second <n>', 'for each client (default: 500)', rate)
    .option('--relays-per-minute <n>', 'for each client (default: 30)', rate)
    .option('--total-relays-per-hour <n>', 'for all clients (default: 1000)', rate)
    .option(
      '--wallet-factories <addresses>',
      "more factories that may deploy a payer's smart wallet",
      addresses,
    )
    .option('--no-default-wallet-factories', "leave out Coinbase's and Alchemy's")
    .action(facilitator)
}

async function facilitator(options: FacilitatorOptions): Promise<void> {
  const { requestsPerSecond, relaysPerMinute, totalRelaysPerHour, trustProxy } = options
  const environment = await loadEnvironment()
  const apiKeys = apiKeysOf(environment.settings)

  const { url, close } = await startService(async (cleanup) => {
    const { tokens, ...config } = await openService(environment, options, cleanup)
    const { confirmations } = options
    const walletFactories = [
      ...(options.defaultWalletFactories ? DEFAULT_WALLET_FACTORIES : []),
      ...(options.walletFactories ?? []),
    ]
    const facilitator = await startFacilitator({
      ...config,
      tokens,
      confirmations,
      walletFactories,
    })
    cleanup.add(facilitator.close)

    const limits = { requestsPerSecond, relaysPerMinute, totalRelaysPerHour }
    const app = createFacilitatorApp(facilitator, { ...limits, trustProxy, apiKeys })
    const { url, close } = await listen(app, options.port, options.host)
    cleanup.add(close)
    return { url }
  })

  await runUntilStopped({ close }, () =>
    printResult(options, { url }, `The facilitator is at ${url}. Press Ctrl+C to stop.`),
  )
}
