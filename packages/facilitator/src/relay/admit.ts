import {
  type Call,
  InvalidInputError,
  marketplaceOperatorAbi,
  parseTabTerms,
  tabOperatorAbi,
} from '@recourse/core'
import { formatTime } from '@recourse/core/internal/format'
import { decodeFunctionData, type Hex } from 'viem'
import { type FacilitatorContext, isListed } from '../context.js'

/** These do the same whoever sends them. Any other call would act with the facilitator's own authority. */
const CALLER_BLIND = /^(\w+BySig|expire|resolve|retryPayout|returnDeposit)$/
const abi = [...marketplaceOperatorAbi, ...tabOperatorAbi]

export type Action = ReturnType<typeof decodeFunctionData<typeof abi>>

/** The checks that need no simulation. Resolves to the items of a batch, and to nothing for a single action. */
export async function admitCall(
  context: FacilitatorContext,
  call: Call,
): Promise<readonly Hex[] | undefined> {
  const outer = decodeAction(call.data)
  const items = outer.functionName === 'callMany' ? outer.args[0] : undefined
  const actions = items?.map(decodeAction) ?? [outer]
  if (actions.length === 0) throw new InvalidInputError('The batch is empty.')
  for (const action of actions) admitAction(context, action)
  await context.termsOf(call.to)
  for (const action of actions) await requireLapsed(context, action)
  return items
}

export function decodeAction(data: Hex): Action {
  try {
    return decodeFunctionData({ abi, data })
  } catch (cause) {
    throw new InvalidInputError("The data is not a call to an operator's function.", { cause })
  }
}

function admitAction(context: FacilitatorContext, { functionName, args }: Action): void {
  if (!CALLER_BLIND.test(functionName))
    throw new InvalidInputError(`${functionName} is not a signed action.`)

  const subject = args[0]
  if (typeof subject === 'object' && 'token' in subject && !isListed(context, subject.token)) {
    throw new InvalidInputError(`This facilitator does not list the token ${subject.token}.`)
  }
}

/** Before its `closeBy`, only a tab's merchant can return the deposit, and this key may be that merchant's. */
async function requireLapsed(
  { clock }: FacilitatorContext,
  { functionName, args }: Action,
): Promise<void> {
  if (functionName !== 'returnDeposit') return

  const { closeBy } = parseTabTerms(args[0])
  if ((await clock()) < closeBy)
    throw new InvalidInputError(
      `The tab's deposit cannot be returned until ${formatTime(closeBy)}.`,
    )
}
