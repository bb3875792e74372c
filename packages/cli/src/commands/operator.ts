import { Command } from 'commander'
import type { Address } from 'viem'
import { address } from '../arguments.js'
import { loadDeployment } from '../deployment.js'
import { loadEnvironment } from '../environment.js'
import { type AllowanceOptions, allowance } from '../operator/allowance.js'
import { type OperatorContext, readOperatorPair } from '../operator/context.js'
import { type DelegateOptions, delegate } from '../operator/delegate.js'
import { type FeesOptions, fees } from '../operator/fees.js'
import { show } from '../operator/show.js'
import { JSON_FLAG, type OutputOptions } from '../output.js'

type OperatorOption = { operator: Address }

const TOKEN_FLAG = ['--token <address>', 'a token in place of USDC', address] as const

export function operatorCommand(): Command {
  const operator = new Command('operator').description(
    'look at an operator and its tab operator, and manage delegates, allowances and fees on both',
  )
  const add = (name: string, description: string): Command =>
    operator
      .command(name)
      .description(description)
      .requiredOption('--operator <address>', "the paywall's operator", address)
      .option(...JSON_FLAG)

  add('show', 'its terms, and its tab operator').action(
    async (options: OperatorOption & OutputOptions) => show(await load(options), options),
  )
  add('delegate', "let a server's key refund and close tabs, as the receiver")
    .argument('<key>', "the address of the server's key", address)
    .option('--revoke', 'take that right away')
    .action(async (key: Address, options: OperatorOption & DelegateOptions) =>
      delegate(await load(options), key, options),
    )
  add('allowance', 'show or set what each may take from the receiver, for refunds after release')
    .argument('[amount]', 'the new allowance of each, such as 25.00')
    .option('--receiver <address>', "whose to show (default: PRIVATE_KEY's)", address)
    .option(...TOKEN_FLAG)
    .action(async (amount: string | undefined, options: OperatorOption & AllowanceOptions) =>
      allowance(await load(options), amount, options),
    )
  add('fees', 'show the fees that wait on each')
    .option('--distribute', 'pay them to their recipients, which anyone may')
    .option(...TOKEN_FLAG)
    .action(async (options: OperatorOption & FeesOptions) => fees(await load(options), options))

  return operator
}

async function load({ operator }: OperatorOption): Promise<OperatorContext> {
  const environment = await loadEnvironment()
  const deployment = await loadDeployment(environment)
  const pair = await readOperatorPair(environment.publicClient, deployment, operator)
  return { ...pair, environment, deployment }
}
