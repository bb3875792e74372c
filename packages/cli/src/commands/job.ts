import { Command } from 'commander'
import { buyCommand, uploadCommand } from '../job/buy.js'
import { resultCommand } from '../job/result.js'
import { sellCommand } from '../job/sell.js'
import { listCommand } from '../work/list.js'
import { payoutCommands } from '../work/payouts.js'

export function jobCommand(): Command {
  const job = new Command('job').description('pay for the result of a Docker job, or run jobs')
  const commands = [
    buyCommand(),
    sellCommand(),
    resultCommand(),
    listCommand('job'),
    uploadCommand(),
    ...payoutCommands(),
  ]
  for (const command of commands) job.addCommand(command)
  return job
}
