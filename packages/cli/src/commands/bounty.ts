import { Command } from 'commander'
import { fulfillCommand } from '../bounty/fulfill.js'
import { keyCommands } from '../bounty/keys.js'
import { newClientCommand } from '../bounty/new-client.js'
import { serverCommand } from '../bounty/server.js'
import { submitCommand } from '../bounty/submit.js'
import { verifyCommand } from '../bounty/verify.js'
import { listCommand } from '../work/list.js'
import { payoutCommands } from '../work/payouts.js'

export function bountyCommand(): Command {
  const bounty = new Command('bounty').description('pay for a commit that passes a test suite')
  const commands = [
    submitCommand(),
    listCommand('bounty'),
    verifyCommand(),
    fulfillCommand(),
    ...payoutCommands(),
    serverCommand(),
    ...keyCommands(),
    newClientCommand(),
  ]
  for (const command of commands) bounty.addCommand(command)
  return bounty
}
