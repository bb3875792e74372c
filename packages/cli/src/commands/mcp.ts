import { InvalidInputError } from '@recourse/core'
import { Command, Option } from 'commander'
import { address, wholeNumber } from '../arguments.js'
import type { SupportOptions } from '../mcp/support-desk.js'
import type { WalletServerOptions } from '../mcp/wallet-server.js'
import { dataDirOption, policyOption } from '../wallet/flags.js'

type McpOptions = WalletServerOptions & SupportOptions & { support?: boolean }

export function mcpCommand(): Command {
  const forWallet = [
    policyOption(),
    new Option(
      '--facilitator-url <url>',
      "submits send_payment's transfers (default: RELAY_URL's facilitator)",
    ),
    new Option('--max-bytes <n>', 'where a response is cut')
      .argParser(wholeNumber(1, 512 * 1024))
      .default(64 * 1024),
    new Option('--timeout <seconds>', 'how long to wait for an answer, and then for its body')
      .argParser(wholeNumber(1, 3600))
      .default(25),
  ]
  const forSupport = [
    new Option('--per-refund <decimal>', 'with --support: the most for one refund').default('5.00'),
    new Option('--per-day <decimal>', 'with --support: the most in any 24 hours').default('25.00'),
    new Option('--merchant <address>', 'with --support: whose delegate the key is').argParser(
      address,
    ),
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
