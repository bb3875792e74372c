import { isDelegate } from '@recourse/core'
import { formatDuration } from '@recourse/core/internal/format'
import type { Address, Client } from 'viem'
import { labelOf, type Operator, type OperatorPair } from '../operator/context.js'
import { fail, ok, type Verdict, warn } from './checklist.js'

/** The server's key, and who is paid. */
export type Parties = { key: Address; receiver: Address }

/** Whether a paywall would start on it, and payers would pay it. */
export function judgeOperator({ terms }: OperatorPair, receiver: Address | undefined): Verdict {
  const { kind, arbiter, escrowPeriodSeconds, feeBps } = terms
  if (kind === 'tab')
    return fail(
      'It takes only tabs.',
      'Name the marketplace operator with the same terms, here and in the paywall.',
    )
  if (escrowPeriodSeconds === 0)
    return fail(
      'It has no escrow period, so a failed request could not be refunded.',
      'Deploy another: `recourse deploy --arbiter ADDRESS --escrow-period 1d`.',
    )
  if (arbiter === receiver)
    return fail(
      "Its arbiter is the merchant, and Recourse's clients refuse to pay that.",
      'Deploy another, with an arbiter that payers trust: `recourse deploy --arbiter ADDRESS`.',
    )
  return ok(
    `A genuine ${kind} operator: held for ${formatDuration(escrowPeriodSeconds)}, fees of ${feeBps / 100}%, arbiter ${arbiter}.`,
  )
}

/** `own` is the paywall's operator, which the mend names. `operator` is that one, or its tab operator. */
export async function examineDelegate(
  client: Client,
  own: Address,
  operator: Operator,
  { key, receiver }: Parties,
): Promise<Verdict> {
  const { kind, operatorAddress, isDeployed } = operator
  if (key === receiver) {
    return kind === 'tab'
      ? ok(`The receiver needs no delegate on ${labelOf(operator)}.`)
      : warn(
          "The server's key is the receiver's own, so whoever steals it takes the revenue.",
          `If it is a delegate, give --receiver. Otherwise give the server a key of its own: \`recourse operator delegate ADDRESS --operator ${own}\`.`,
        )
  }

  const mend = `With the receiver's key, run \`recourse operator delegate ${key} --operator ${own}\`.`
  if (!isDeployed)
    return warn(
      `The ${labelOf(operator)} is not deployed, so the key is no delegate there, and could not offer tabs.`,
      mend,
    )
  if (await isDelegate(client, { operatorAddress, receiver, delegate: key }))
    return ok(`The key is the receiver's delegate on ${labelOf(operator)}.`)
  const effect = kind === 'tab' ? 'tabs are not offered or closed' : 'the paywall does not start'
  return fail(`The key is not the receiver's delegate on ${labelOf(operator)}, so ${effect}.`, mend)
}
