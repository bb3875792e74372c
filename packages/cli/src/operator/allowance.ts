import { InvalidInputError, parseAmount, setRefundAllowance } from '@recourse/core'
import { accountOf } from '@recourse/core/internal/chain'
import { type Address, erc20Abi, type Hash } from 'viem'
import { currencyOf } from '../currency.js'
import { type OutputOptions, printResult } from '../output.js'
import { labelOf, type Operator, type OperatorContext } from './context.js'

export type AllowanceOptions = OutputOptions & { receiver?: Address; token?: Address }

/** Shows what each operator may take from the receiver for refunds after release. With an amount, it sets that first. */
export async function allowance(
  { environment, deployment, operators: all }: OperatorContext,
  amountText: string | undefined,
  options: AllowanceOptions,
): Promise<void> {
  const { token = environment.network.usdc.address } = options
  const receiver = options.receiver ?? accountOf(environment.wallet()).address
  const { decimals, format } = await currencyOf(environment, token)
  if (decimals === undefined)
    throw new InvalidInputError(`${token} does not answer as an ERC-20 token.`)
  const amount = amountText === undefined ? undefined : parseAmount(amountText, decimals)
  if (amount !== undefined && receiver !== accountOf(environment.wallet()).address) {
    throw new InvalidInputError(`Only the receiver ${receiver} can set its allowance.`, {
      details: 'Run this with its key as PRIVATE_KEY.',
    })
  }

  const operators: (Operator & { allowance: bigint; transactionHash: Hash | undefined })[] = []
  for (const operator of all.filter(({ isDeployed }) => isDeployed)) {
    const { operatorAddress } = operator
    const current = await environment.publicClient.readContract({
      address: token,
      abi: erc20Abi,
      functionName: 'allowance',
      args: [receiver, operatorAddress],
    })
    const transactionHash =
      amount === undefined || amount === current
        ? undefined
        : await setRefundAllowance(environment.wallet(), {
            operatorAddress,
            token,
            amount,
            deployment,
          })
    operators.push({ ...operator, allowance: amount ?? current, transactionHash })
  }

  const lines = operators.map((each) => `The ${labelOf(each)} may take ${format(each.allowance)}.`)
  printResult(
    options,
    { receiver, token, operators },
    [`From ${receiver}, for refunds of released money:`, ...lines].join('\n'),
  )
}
