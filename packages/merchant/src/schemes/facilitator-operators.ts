import { InvalidInputError } from '@recourse/core'
import { SCHEME } from '@recourse/core/internal/x402'
import type { Address } from 'viem'
import * as z from 'zod'
import type { SchemeContext } from './context.js'

const extraSchema = z.object({
  operators: z.array(z.object({ address: z.string(), operatorType: z.string() })),
})

/** Whether a facilitator's entry in `/supported` lists an operator. Nothing, if it has no list. */
export function listsOperator(extra: unknown, operator: Address): boolean | undefined {
  return extraSchema
    .safeParse(extra)
    .data?.operators.some(
      ({ address, operatorType }) =>
        operatorType === 'custom' && ['*', operator.toLowerCase()].includes(address.toLowerCase()),
    )
}

export function operatorNotAdmitted(what: string, operator: Address): InvalidInputError {
  return new InvalidInputError(
    `The facilitator does not take the ${what} ${operator}, so it would refuse every payment there.`,
    {
      details: `Have { address: '${operator}', operatorType: 'custom' } added to its \`operators\`, or leave \`facilitator\` out to use the paywall's own.`,
    },
  )
}

/** A tab's deposit goes to another operator than single payments do. Only a route that offers tabs needs it listed. */
export function requireTabOperator({ x402, tabMerchant }: SchemeContext): void {
  const operator = tabMerchant?.terms.operatorAddress
  const { extra } = x402.getSupportedKind(2, x402.network, SCHEME) ?? {}
  if (operator && listsOperator(extra, operator) === false)
    throw operatorNotAdmitted('tab operator', operator)
}
