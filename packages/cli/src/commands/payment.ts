import { Command, Option } from 'commander'
import type { Hash } from 'viem'
import { hash } from '../arguments.js'
import { loadDeployment } from '../deployment.js'
import { loadEnvironment } from '../environment.js'
import { JSON_FLAG, type OutputOptions } from '../output.js'
import * as act from '../payment/actions.js'
import { loadPaymentContext, type PaymentContext } from '../payment/context.js'
import { report } from '../payment/report.js'

const AMOUNT = '--amount <amount>'

export function paymentCommand(): Command {
  const payment = new Command('payment').description('look at a payment or act on it, by its hash')

  /** Each command acts, and then shows the payment as it now stands. */
  function add<Options>(
    name: string,
    description: string,
    run: (context: PaymentContext, options: Options) => Promise<Hash[]>,
  ): Command {
    return payment
      .command(name)
      .description(description)
      .argument('<hash>', "the payment's hash", hash)
      .option(...JSON_FLAG)
      .action(async (paymentHash: Hash, options: Options & OutputOptions) => {
        const environment = await loadEnvironment()
        // Before the search for the payment, which can be slow.
        if (name !== 'show') environment.wallet()
        const deployment = await loadDeployment(environment)
        const context = await loadPaymentContext(environment, deployment, paymentHash)
        await report(context, await run(context, options), options)
      })
  }

  add('show', 'where the payment stands, and who may do what', async () => [])
  add('release', 'pay the merchant', act.release).option(
    AMOUNT,
    'only this much, such as 0.25 (default: all)',
  )
  add('freeze', 'extend the escrow period once, as the payer', act.freeze).option(
    '--lift',
    'end the extension, as the payer or the arbiter',
  )
  add(
    'dispute',
    'ask for a refund, as the payer; or, as any party, add evidence to a request',
    act.dispute,
  )
    .option(AMOUNT, 'how much to ask for (default: all)')
    .option('--evidence <cid...>', 'content ids to attach')
    .addOption(new Option('--cancel', 'withdraw the request').conflicts(['amount', 'evidence']))
  add(
    'refund',
    "give money back, or an open tab's whole deposit, as the merchant",
    act.refund,
  ).option(
    AMOUNT,
    'of held money, the total that you concede; of released money, what to repay now (default: all)',
  )
  add('rule', 'answer a request, as the arbiter', act.rule)
    .addOption(
      new Option('--refund [amount]', 'award this much (default: what was asked for)').conflicts([
        'deny',
        'refuse',
      ]),
    )
    .addOption(new Option('--deny', 'turn the request down').conflicts('refuse'))
    .option('--refuse', 'decline to rule')
  add(
    'finish',
    'make the call, open to anyone, that ends a payment whose deadline has passed',
    act.finish,
  )

  return payment
}
