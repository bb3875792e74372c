#!/usr/bin/env node
import { describeError } from '@recourse/core/internal'
import { Command } from 'commander'
import { ENVIRONMENT_HELP } from './environment.js'
import { printable } from './output.js'
import { exitOnSignals } from './signals.js'

const commands = {
  demo: async () => (await import('./commands/demo.js')).demoCommand(),
  dev: async () => (await import('./commands/dev.js')).devCommand(),
  deploy: async () => (await import('./commands/deploy.js')).deployCommand(),
  pay: async () => (await import('./commands/pay.js')).payCommand(),
  wallet: async () => (await import('./commands/wallet.js')).walletCommand(),
  mcp: async () => (await import('./commands/mcp.js')).mcpCommand(),
  payment: async () => (await import('./commands/payment.js')).paymentCommand(),
  facilitator: async () => (await import('./commands/facilitator.js')).facilitatorCommand(),
  arbiter: async () => (await import('./commands/arbiter.js')).arbiterCommand(),
  keeper: async () => (await import('./commands/keeper.js')).keeperCommand(),
  bounty: async () => (await import('./commands/bounty.js')).bountyCommand(),
  job: async () => (await import('./commands/job.js')).jobCommand(),
}

const program = new Command('recourse')
  .description('Refundable payments for APIs and agents')
  .addHelpText('after', ENVIRONMENT_HELP)

// The servers are slow to load, so a command that is named is the only one that is.
const named = Object.entries(commands).find(([name]) => name === process.argv[2])
for (const [, load] of named ? [named] : Object.entries(commands)) program.addCommand(await load())

/** Commander quotes an argument that it refuses, which may be a private key after the wrong flag. */
function hideKeys(command: Command): void {
  command.configureOutput({
    outputError: (text, write) => write(text.replace(/[\da-f]{48,}/gi, '…')),
  })
  command.commands.forEach(hideKeys)
}

hideKeys(program)
exitOnSignals()
process.stdout.on('error', () => process.exit(1))

try {
  await program.parseAsync()
} catch (error) {
  const message = printable(describeError(error))
  if (process.argv.includes('--json')) {
    console.log(JSON.stringify({ error: error instanceof Error ? error.name : 'Error', message }))
  }
  console.error(`error: ${message}`)
  process.exit(1)
}
