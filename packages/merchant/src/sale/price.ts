import { describeError } from '@recourse/core/internal/format'
import { addressSchema, parseInput } from '@recourse/core/internal/input'
import { HttpError } from '@recourse/runtime/internal/http'
import { LRUCache } from 'lru-cache'
import type { Address } from 'viem'
import * as z from 'zod'
import { requireAuthority } from '../merchant.js'
import { type OfInput, type Pricing, parsePrice } from './route.js'
import type { Settings } from './settings.js'
import { inTime } from './timeout.js'

/** What one request costs, and who is paid. */
export type Price = { amount: bigint; receiver: Address; orderTerms?: string | undefined }

/** Asks a route's own functions about a request. If one fails, that is logged, and the request gets a 500. */
export type Pricer = {
  /** Throws the route's refusal of the request, if it has one. */
  validate<Input>(route: Pricing<Input>, input: () => Input): Promise<void>
  /** It also fails for a receiver whose payments this key could not refund. */
  priceOf<Input>(route: Pricing<Input>, input: () => Input): Promise<Price>
  receiverOf<Input>(route: Pricing<Input>, input: () => Input): Promise<Address>
  isGranted<Input>(route: Pricing<Input>, input: () => Input): Promise<boolean>
}

const AUTHORITY_TTL_MS = 60_000

const termsSchema = z.string().max(16_384).optional()

/** A payer takes any other status to mean that the payment may have been taken. */
const refusalSchema = z.object({
  status: z
    .int()
    .min(400)
    .max(499)
    .refine((status) => status !== 402, 'must not be 402')
    .default(400),
  error: z.string().max(100).default('invalid_request'),
  message: z.string(),
})

export function createPricer(settings: Settings): Pricer {
  const authorized = new LRUCache<Address, true>({
    max: 10_000,
    ttl: AUTHORITY_TTL_MS,
    fetchMethod: (receiver) => requireAuthority(settings, receiver).then(() => true),
  })
  const amounts = new LRUCache<string, bigint>({
    max: 1000,
    memoMethod: (price) => parsePrice(price, settings.token),
  })

  function resolve<Input>(
    field: string | OfInput<string, Input>,
    input: () => Input,
  ): string | Promise<string> {
    return typeof field === 'function' ? inTime(settings, field(input())) : field
  }

  async function readReceiver<Input>(
    { receiver }: Pricing<Input>,
    input: () => Input,
  ): Promise<Address> {
    return receiver
      ? parseInput(addressSchema, await resolve(receiver, input), 'receiver')
      : settings.receiver
  }

  async function readPrice<Input>(route: Pricing<Input>, input: () => Input): Promise<Price> {
    const amount = amounts.memo(await resolve(route.price, input))
    const receiver = await readReceiver(route, input)
    if (receiver !== settings.key) await authorized.fetch(receiver)

    const orderTerms = route.orderTerms && (await resolve(route.orderTerms, input))
    return { amount, receiver, orderTerms: parseInput(termsSchema, orderTerms, 'terms') }
  }

  async function readRefusal<Input>(
    { validate }: Pricing<Input>,
    input: () => Input,
  ): Promise<HttpError | undefined> {
    const validity = await inTime(settings, validate?.(input()))
    if (validity === undefined || validity === true) return undefined

    const given =
      typeof validity === 'object' ? validity : { message: validity || 'The request is not valid.' }
    const { status, error, message } = parseInput(refusalSchema, given, 'result of `validate`')
    return new HttpError(status, error, message)
  }

  async function askGrant<Input>({ grant }: Pricing<Input>, input: () => Input): Promise<boolean> {
    return (await inTime(settings, grant?.(input()))) === true
  }

  function fail(error: unknown): never {
    settings.runtime.logger.error({ error: describeError(error) }, 'A request could not be priced')
    throw new HttpError(500, 'pricing_failed', 'The request could not be priced.')
  }

  return {
    async validate(route, input) {
      const refusal = await readRefusal(route, input).catch(fail)
      if (refusal) throw refusal
    },
    receiverOf: (route, input) => readReceiver(route, input).catch(fail),
    priceOf: (route, input) => readPrice(route, input).catch(fail),
    isGranted: (route, input) => askGrant(route, input).catch(fail),
  }
}
