import { InvalidInputError, parseAmount, type Token } from '@recourse/core'
import { addressSchema, parseInput } from '@recourse/core/internal/input'
import { LRUCache } from 'lru-cache'
import type { Address } from 'viem'
import * as z from 'zod'
import { type Merchant, requireAuthority } from '../merchant.js'

export const DEFAULT_MAX_REQUEST_BYTES = 10 * 1024 * 1024
const AUTHORITY_TTL_MS = 60_000

/** It gets a copy of the request, so it may read the body. */
export type OfRequest<T> = (request: Request) => T | Promise<T>

const ofRequest = <T>() =>
  z.custom<OfRequest<T>>((value) => typeof value === 'function', 'must be a function')
const textOrFunction = <T extends string>() =>
  z.custom<T | OfRequest<T>>(
    (value) => typeof value === 'string' || typeof value === 'function',
    'must be a string or a function',
  )

const routeSchema = z.strictObject({
  /** A decimal string in the token's own unit, such as `'$0.01'`. With `sale.use`, it is the most that is charged. */
  price: textOrFunction<string>(),
  /** Who is paid. The wallet must be this account or its delegate. Default: the paywall's receiver. */
  receiver: textOrFunction<Address>().optional(),
  /** What you promise for the price. Its hash goes in the delivery receipt. */
  orderTerms: textOrFunction<string>().optional(),
  /** Asked about each request that has no payment. On `true`, the handler runs for free. */
  grant: ofRequest<boolean>().optional(),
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
  /** x402 extensions, such as the result of `declareDiscoveryExtension`. */
  extensions: z.record(z.string(), z.unknown()).default({}),
  /** A payment is bound to the request's body, which is read into memory for that. Default: 10 MiB. */
  maxRequestBytes: z
    .int()
    .min(0)
    .max(1024 ** 3)
    .default(DEFAULT_MAX_REQUEST_BYTES),
})

const termsSchema = z.string().max(16_384).optional()

export type Route = z.input<typeof routeSchema>
export type ParsedRoute = z.output<typeof routeSchema>

/** What one request costs, and who is paid. */
export type Quote = { amount: bigint; receiver: Address; orderTerms: string | undefined }

export function parseRoute(input: Route, token: Token): ParsedRoute {
  const route = parseInput(routeSchema, input, 'route')
  if (typeof route.price === 'string') parsePrice(route.price, token)
  if (typeof route.receiver === 'string') parseInput(addressSchema, route.receiver, 'receiver')
  return route
}

export function readsRequest({ price, receiver, orderTerms, grant }: ParsedRoute): boolean {
  return [price, receiver, orderTerms, grant].some((field) => typeof field === 'function')
}

/** The quoter throws for a receiver whose payments this key could not refund. */
export function createQuoter(
  merchant: Merchant,
): (route: ParsedRoute, request: Request) => Promise<Quote> {
  const authorized = new LRUCache<Address, true>({
    max: 10_000,
    ttl: AUTHORITY_TTL_MS,
    fetchMethod: (receiver) => requireAuthority(merchant, receiver).then(() => true),
  })

  const amounts = new LRUCache<string, bigint>({
    max: 1000,
    memoMethod: (price) => parsePrice(price, merchant.token),
  })

  return async (route, request) => {
    const resolve = (field: string | OfRequest<string>) =>
      typeof field === 'function' ? field(request.clone()) : field
    const amount = amounts.memo(await resolve(route.price))
    const receiver = route.receiver
      ? parseInput(addressSchema, await resolve(route.receiver), 'receiver')
      : merchant.receiver
    if (receiver !== merchant.key) await authorized.fetch(receiver)

    const orderTerms = route.orderTerms && (await resolve(route.orderTerms))
    return {
      amount,
      receiver,
      orderTerms: parseInput(termsSchema, orderTerms, 'terms'),
    }
  }
}

function parsePrice(price: string, { decimals }: Token): bigint {
  const amount = parseAmount(price, decimals)
  if (amount > 0n) return amount
  throw new InvalidInputError('The price is zero.', {
    details: 'Leave the paywall off a free route, or use `grant`.',
  })
}
