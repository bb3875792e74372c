import {
  type Call,
  InvalidInputError,
  marketplaceOperatorAbi,
  parseTabTerms,
  tabOperatorAbi,
} from '@recourse/core'
import { estimateCall, sendCall } from '@recourse/core/internal/chain'
import { formatTime } from '@recourse/core/internal/format'
import { estimateOperatorCall } from '@recourse/core/internal/payment'
import { decodeFunctionData, type Hash, type Hex } from 'viem'
import { type FacilitatorContext, isListed, MAX_GAS } from './context.js'

/** These do the same whoever sends them. Any other call would act with the facilitator's own authority. */
const CALLER_BLIND = /^(\w+BySig|expire|resolve|retryPayout|returnDeposit)$/
const abi = [...marketplaceOperatorAbi, ...tabOperatorAbi]
const MAX_BATCH_GAS = 12_000_000n

/** Submits a signed action, or a batch of them, once a simulation has shown that it works and what it costs. */
export async function relay(context: FacilitatorContext, call: Call): Promise<Hash> {
  const { client } = context.sender
  const outer = decode(call.data)
  const actions = outer.functionName === 'callMany' ? outer.args[0] : [call.data]
  if (actions.length === 0) throw new InvalidInputError('The batch is empty.')
  for (const action of actions) admit(context, action)
  await context.termsOf(call.to)
  for (const action of actions) await requireLapsed(context, action)

  const gas = await estimateOperatorCall(client, call)
  const limit = outer.functionName === 'callMany' ? MAX_BATCH_GAS : MAX_GAS
  if (gas > limit)
    throw new InvalidInputError(`The call needs ${gas} gas, and the limit is ${limit}.`)
  // A batch succeeds even when all its items fail, which would be gas spent on nothing.
  if (outer.functionName === 'callMany') await requireOneWorks(context, call, actions)

  return (await sendCall(client, call, gas)).transactionHash
}

function admit(context: FacilitatorContext, data: Hex): void {
  const { functionName, args } = decode(data)
  if (!CALLER_BLIND.test(functionName))
    throw new InvalidInputError(`${functionName} is not a signed action.`)

  const subject = args[0]
  if (typeof subject === 'object' && 'token' in subject && !isListed(context, subject.token)) {
    throw new InvalidInputError(`This facilitator does not list the token ${subject.token}.`)
  }
}

/** Before its `closeBy`, only a tab's merchant can return the deposit, and this key may be that merchant's. */
async function requireLapsed({ clock }: FacilitatorContext, data: Hex): Promise<void> {
  const { functionName, args } = decode(data)
  if (functionName !== 'returnDeposit') return

  const { closeBy } = parseTabTerms(args[0])
  if ((await clock()) < closeBy)
    throw new InvalidInputError(
      `The tab's deposit cannot be returned until ${formatTime(closeBy)}.`,
    )
}

async function requireOneWorks(
  { sender }: FacilitatorContext,
  { to }: Call,
  actions: readonly Hex[],
): Promise<void> {
  try {
    await Promise.any(actions.map((data) => estimateCall(sender.client, { to, data })))
  } catch (error) {
    throw error instanceof AggregateError ? error.errors[0] : error
  }
}

function decode(data: Hex): ReturnType<typeof decodeFunctionData<typeof abi>> {
  try {
    return decodeFunctionData({ abi, data })
  } catch (cause) {
    throw new InvalidInputError("The data is not a call to an operator's function.", { cause })
  }
}
