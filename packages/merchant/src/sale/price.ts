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
  /** It also fails for a receiver whose payments this key could not refund. */
  priceOf<Input>(route: Pricing<Input>, input: () => Input): Promise<Price>
  isGranted<Input>(route: Pricing<Input>, input: () => Input): Promise<boolean>
}

const AUTHORITY_TTL_MS = 60_000

const termsSchema = z.string().max(16_384).optional()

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

  async function readPrice<Input>(route: Pricing<Input>, input: () => Input): Promise<Price> {
    const resolve = (field: string | OfInput<string, Input>) =>
      typeof field === 'function' ? inTime(settings, field(input())) : field

    const amount = amounts.memo(await resolve(route.price))
    const receiver = route.receiver
      ? parseInput(addressSchema, await resolve(route.receiver), 'receiver')
      : settings.receiver
    if (receiver !== settings.key) await authorized.fetch(receiver)

    const orderTerms = route.orderTerms && (await resolve(route.orderTerms))
    return { amount, receiver, orderTerms: parseInput(termsSchema, orderTerms, 'terms') }
  }

  async function askGrant<Input>({ grant }: Pricing<Input>, input: () => Input): Promise<boolean> {
    return (await inTime(settings, grant?.(input()))) === true
  }

  function fail(error: unknown): never {
    settings.runtime.logger.error({ error: describeError(error) }, 'A request could not be priced')
    throw new HttpError(500, 'pricing_failed', 'The request could not be priced.')
  }

  return {
    priceOf: (route, input) => readPrice(route, input).catch(fail),
    isGranted: (route, input) => askGrant(route, input).catch(fail),
  }
}
