import { InvalidInputError, parseAmount, type Token } from '@recourse/core'
import { parseInput } from '@recourse/core/internal'
import { z } from 'zod'

const routeSchema = z.strictObject({
  /** A decimal string in the token's own unit, such as `'$0.01'`. */
  price: z.string(),
  description: z.string().max(500).optional(),
  mimeType: z.string().max(100).optional(),
  /** One offer is made for each. Stock clients take the first. Default: `['eip3009']`. */
  transferMethods: z
    .array(z.enum(['eip3009', 'permit2']))
    .min(1)
    .max(2)
    .default(['eip3009']),
})

export type Route = z.input<typeof routeSchema>
export type PricedRoute = z.output<typeof routeSchema> & { amount: bigint }

export function parseRoute(input: Route, token: Token): PricedRoute {
  const route = parseInput(routeSchema, input, 'route')
  const amount = parseAmount(route.price, token.decimals)
  if (amount === 0n)
    throw new InvalidInputError('The price is zero.', {
      details: 'Leave the paywall off a free route.',
    })
  return { ...route, amount }
}
