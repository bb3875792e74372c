import { InvalidInputError } from '@recourse/core'
import { Command, Option } from 'commander'
import { address, wholeNumber } from '../arguments.js'
import { durationFlag, HOUR } from '../duration.js'
import type { SupportOptions } from '../mcp/support-refunds.js'
import type { WalletServerOptions } from '../mcp/wallet-server.js'
import { dataDirOption, policyOption } from '../wallet/flags.js'

type McpOptions = WalletServerOptions & SupportOptions & { support?: boolean }

export function mcpCommand(): Command {
  const [timeoutFlag, timeoutHelp, parseTimeout] = durationFlag(
    '--timeout',
    'how long to wait for an answer and then for its body',
    { min: 1, max: HOUR },
  )
  const forWallet = [
    policyOption(),
    new Option(
      '--facilitator-url <url>',
      "submits send_payment's transfers (default: RELAY_URL's facilitator)",
    ),
    new Option('--max-bytes <n>', 'where a response is cut')
      .argParser(wholeNumber(1, 512 * 1024))
      .default(64 * 1024),
    new Option(timeoutFlag, timeoutHelp).argParser(parseTimeout).default(25),
  ]
  const forSupport = [
    new Option('--per-refund <amount>', 'with --support: the most USDC for one refund').default(
      '5.00',
    ),
    new Option('--per-day <amount>', 'with --support: the most USDC in any 24 hours').default(
      '25.00',
    ),
    new Option(
      '--receiver <address>',
      'with --support: whose delegate the key is (default: its own address)',
    ).argParser(address),
  ]

  const command = new Command('mcp')
    .description(
      "serve a wallet to an agent, or refunds to a merchant's support agent, by MCP on stdio",
    )
    .addOption(dataDirOption())
    .option('--support', 'serve lookup_payment and issue_refund, and not the wallet')
  for (const option of forWallet) command.addOption(option.conflicts('support'))
  for (const option of forSupport) command.addOption(option)

  // The SDK is slow to load, and `recourse --help` loads every command.
  return command.action(async (options: McpOptions) => {
    if (options.support) return (await import('../mcp/support-server.js')).serveSupport(options)

    const stray = forSupport.find(
      (option) => command.getOptionValueSource(option.attributeName()) === 'cli',
    )
    if (stray)
      throw new InvalidInputError(
        `${stray.long} goes with --support. A wallet's limits are in --policy.`,
      )
    return (await import('../mcp/wallet-server.js')).serveWallet(options)
  })
}
