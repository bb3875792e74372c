import { type AccruedFees, distributeFees, getAccruedFees } from '@recourse/core'
import type { Address, Hash } from 'viem'
import { currencyOf } from '../currency.js'
import { columns, type OutputOptions, printResult, printWarning } from '../output.js'
import type { Operator, OperatorContext } from './context.js'

export type FeesOptions = OutputOptions & { token?: Address; distribute?: boolean }

type OperatorFees = Operator & { accrued: AccruedFees; transactionHash?: Hash }

const SHARES = ['operator', 'protocol', 'arbiter'] as const

const hasAny = (fees: AccruedFees): boolean => SHARES.some((share) => fees[share] > 0n)

/** Shows the fees that wait on each operator. With `distribute` it pays them out, and shows what is left. */
export async function fees(context: OperatorContext, options: FeesOptions): Promise<void> {
  const { environment, deployment, terms } = context
  const { token = environment.network.usdc.address } = options
  const { format } = await currencyOf(environment, token)

  const operators: OperatorFees[] = []
  for (const operator of context.operators.filter(({ isDeployed }) => isDeployed)) {
    const parameters = { operatorAddress: operator.operatorAddress, token, deployment }
    const read = () => getAccruedFees(environment.publicClient, parameters)
    const accrued = await read()
    if (options.distribute && hasAny(accrued)) {
      const transactionHash = await distributeFees(environment.wallet(), parameters)
      operators.push({ ...operator, transactionHash, accrued: await read() })
    } else operators.push({ ...operator, accrued })
  }
  if (options.distribute && operators.some(({ accrued }) => hasAny(accrued)))
    printWarning('Some fees still wait: the token refused to pay them, or they have just come in.')

  const recipients = {
    operator: terms.operatorFeeBps > 0 && terms.operatorFeeRecipient,
    protocol: terms.protocolFeeBps > 0 && terms.protocolFeeRecipient,
    arbiter: terms.arbiterFeeBps > 0 && terms.arbiter,
  }
  const rows = operators.flatMap(({ kind, accrued }) =>
    SHARES.flatMap((share) => {
      const recipient = recipients[share]
      return recipient ? [[kind, share, recipient, format(accrued[share])]] : []
    }),
  )
  const sent = operators.flatMap(({ kind, transactionHash }) =>
    transactionHash ? `The ${kind} operator paid out in ${transactionHash}.` : [],
  )
  printResult(
    options,
    { token, operators },
    terms.feeBps === 0
      ? 'This operator takes no fees.'
      : [...sent, columns([['Operator', 'Fee', 'Recipient', 'Waiting'], ...rows])].join('\n'),
  )
}
