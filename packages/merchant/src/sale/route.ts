import { InvalidInputError, parseAmount, type Token } from '@recourse/core'
import { addressSchema, parseInput } from '@recourse/core/internal/input'
import type { Address } from 'viem'
import * as z from 'zod'

export const DEFAULT_MAX_REQUEST_BYTES = 10 * 1024 * 1024

export type OfInput<T, Input> = (request: Input) => T | Promise<T>

/** It gets a copy of the request, so it may read the body. */
export type OfRequest<T> = OfInput<T, Request>

/** `true` or nothing lets a request go on. Text refuses it with a 400 and that message. */
export type Validity =
  | boolean
  | undefined
  | string
  | { status?: number | undefined; error?: string | undefined; message: string }

/** The fields of a route that can depend on the request. */
export type Pricing<Input> = {
  /** A decimal string in the token's own unit, such as `'$0.01'`. With `sale.use`, it is the most that is charged. */
  price: string | OfInput<string, Input>
  /** Who is paid. The wallet must be this account or its delegate. Default: the paywall's receiver. */
  receiver?: Address | OfInput<Address, Input> | undefined
  /** What you promise for the price. Its hash goes in the delivery receipt. */
  orderTerms?: string | OfInput<string, Input> | undefined
  /** Asked about each request that has no payment. On `true`, the handler runs for free. */
  grant?: OfInput<boolean, Input> | undefined
  /** Asked before the price. A request that it refuses is never paid for, so it costs nobody any gas. */
  validate?: OfInput<Validity, Input> | undefined
}

export const functionSchema = z.custom((value) => typeof value === 'function', 'must be a function')

const textOrFunction = z.custom(
  (value) => typeof value === 'string' || typeof value === 'function',
  'must be a string or a function',
)

const optionsSchema = z.strictObject({
  description: z.string().max(500).optional(),
  mimeType: z.string().max(100).optional(),
  /** One offer is made for each. Stock clients take the first. Default: `['eip3009']`. */
  transferMethods: z
    .array(z.enum(['eip3009', 'permit2']))
    .min(1)
    .max(2)
    .default(['eip3009']),
  /** Also offer x402's `exact` scheme, whose payments are final. */
  exact: z.boolean().default(false),
  /** Also offer MPP's `evm.charge`, whose payments are final too. It needs the package `mppx`. */
  mpp: z.boolean().default(false),
  /** Also offer a tab: one deposit, and then each request is paid without the chain. */
  tab: z.boolean().default(false),
  /** The route's path with its parameters, such as `/phone/:number`, by which a Bazaar lists it. Hono and Express supply it. */
  pattern: z.string().startsWith('/').max(256).optional(),
  /** x402 extensions, such as the result of `declareDiscoveryExtension`. */
  extensions: z.record(z.string(), z.unknown()).default({}),
  /** A payment is bound to the request's body, which is read into memory for that. Default: 10 MiB. */
  maxRequestBytes: z
    .int()
    .min(0)
    .max(1024 ** 3)
    .default(DEFAULT_MAX_REQUEST_BYTES),
})

const routeSchema = optionsSchema.extend({
  price: textOrFunction,
  receiver: textOrFunction.optional(),
  orderTerms: textOrFunction.optional(),
  grant: functionSchema.optional(),
  validate: functionSchema.optional(),
})

/** A route whose functions are given an `Input`, in place of a `Request`. */
export type RouteFor<Input> = Pricing<Input> & z.input<typeof optionsSchema>

export type Route = RouteFor<Request>

/** What a scheme knows of a route. */
export type RouteOptions = z.output<typeof optionsSchema> & { hasGrant: boolean }

export function parseRoute<Input>(route: RouteFor<Input>, token: Token): RouteOptions {
  const {
    price,
    receiver,
    orderTerms: _,
    validate: __,
    grant,
    ...options
  } = parseInput(routeSchema, route, 'route')
  if (typeof price === 'string') parsePrice(price, token)
  if (typeof receiver === 'string') parseInput(addressSchema, receiver, 'receiver')
  return { ...options, hasGrant: grant !== undefined }
}

export function parsePrice(price: string, { decimals }: Token): bigint {
  const amount = parseAmount(price, decimals)
  if (amount > 0n) return amount
  throw new InvalidInputError('The price is zero.', {
    details: 'Leave the paywall off a free route, or use `grant`.',
  })
}
