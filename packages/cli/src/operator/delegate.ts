import {
  InvalidInputError,
  isDelegate,
  NoGasError,
  RecourseError,
  setDelegate,
} from '@recourse/core'
import { accountOf } from '@recourse/core/internal/chain'
import { deployOperator } from '@recourse/core/internal/payment'
import type { Address, Hash } from 'viem'
import { type OutputOptions, printProgress, printResult } from '../output.js'
import { labelOf, type Operator, type OperatorContext } from './context.js'

export type DelegateOptions = OutputOptions & { revoke?: boolean }

/** It sends only what is missing, so a run that was cut off can be repeated. */
export async function delegate(
  context: OperatorContext,
  key: Address,
  options: DelegateOptions,
): Promise<void> {
  const { environment, deployment } = context
  const { publicClient, relay } = environment
  const wallet = environment.wallet()
  const receiver = accountOf(wallet).address
  const allowed = !options.revoke
  if (key === receiver) {
    throw new InvalidInputError(`PRIVATE_KEY is the key of ${key} itself.`, {
      details:
        "Only the receiver can name or revoke a delegate, so run this with the receiver's key.",
    })
  }

  const operators: (Operator & { transactionHash: Hash | undefined })[] = []
  for (const operator of context.operators) {
    const isDeployed = operator.isDeployed || allowed
    if (isDeployed && !operator.isDeployed) await deployTabOperator(context, operator)

    const pair = { operatorAddress: operator.operatorAddress, receiver, delegate: key }
    const isSet = isDeployed && (await isDelegate(publicClient, pair))
    const transactionHash =
      isSet === allowed
        ? undefined
        : await setDelegate(wallet, { ...pair, allowed, deployment, relay })
    operators.push({ ...operator, isDeployed, transactionHash })
  }

  const lines = operators.map((operator) => {
    const [changed, unchanged] = allowed ? ['is now', 'was already'] : ['is no longer', 'was not']
    return `${key} ${operator.transactionHash ? changed : unchanged} a delegate on ${labelOf(operator)}.`
  })
  printResult(
    options,
    { receiver, delegate: key, allowed, operators },
    [`For the receiver ${receiver}:`, ...lines].join('\n'),
  )
}

async function deployTabOperator(
  { environment, deployment, terms }: OperatorContext,
  operator: Operator,
): Promise<void> {
  printProgress(`Deploying ${labelOf(operator)}…`)
  await deployOperator(environment.wallet(), { deployment }, 'tab', terms).catch(
    (cause: unknown) => {
      if (!(cause instanceof NoGasError)) throw cause
      throw new RecourseError(
        'The key is a delegate on the marketplace operator, but the receiver has no ETH to deploy the tab operator, and a relay cannot.',
        {
          details:
            'To sell on tabs, start the paywall, which deploys it, or send the receiver some ETH. Then run this again.',
          cause,
        },
      )
    },
  )
}
