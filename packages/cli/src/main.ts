#!/usr/bin/env node
import { describeError } from '@recourse/core/internal'
import { Command } from 'commander'
import { demoCommand } from './commands/demo.js'
import { deployCommand } from './commands/deploy.js'
import { devCommand } from './commands/dev.js'
import { paymentCommand } from './commands/payment.js'
import { ENVIRONMENT_HELP } from './environment.js'
import { exitOnSignals } from './signals.js'

const program = new Command('recourse')
  .description('Refundable payments for APIs and agents')
  .addCommand(demoCommand())
  .addCommand(devCommand())
  .addCommand(deployCommand())
  .addCommand(paymentCommand())
  .addHelpText('after', ENVIRONMENT_HELP)

exitOnSignals()
process.stdout.on('error', () => process.exit(1))

try {
  await program.parseAsync()
} catch (error) {
  const message = describeError(error)
  if (process.argv.includes('--json')) {
    console.log(JSON.stringify({ error: error instanceof Error ? error.name : 'Error', message }))
  }
  console.error(`error: ${message}`)
  process.exit(1)
}
