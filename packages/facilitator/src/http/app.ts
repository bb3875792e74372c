import { ContractError, InvalidInputError } from '@recourse/core'
import { addressSchema, describeError, hexSchema, parseInput } from '@recourse/core/internal'
import {
  eventsOfPayment,
  listResources,
  notReady,
  operatorsOf,
  totalsOf,
} from '@recourse/runtime/internal'
import { Hono, type HonoRequest } from 'hono'
import { cors } from 'hono/cors'
import type { z } from 'zod'
import { MAX_GAS } from '../context.js'
import type { Facilitator } from '../facilitator.js'
import { createGuards, type FacilitatorAppOptions } from './guards.js'
import { createMetrics } from './metrics.js'
import { openApiDocument } from './openapi.js'
import { discoveryQuery, paymentBody, relayBody } from './schemas.js'

/** The facilitator's routes. `/openapi.json` describes them. */
export function createFacilitatorApp(
  { x402, relay, context }: Facilitator,
  options: FacilitatorAppOptions = {},
): Hono {
  const { runtime, sender, deployment, tokens } = context
  const guards = createGuards(options)
  const metrics = createMetrics(context)

  async function readPayment(request: HonoRequest): Promise<Parameters<typeof x402.verify>> {
    const { paymentPayload, paymentRequirements } = await readJson(request, paymentBody)
    const { scheme, network } = paymentRequirements
    if (
      !x402.getSupported().kinds.some((kind) => kind.scheme === scheme && kind.network === network)
    ) {
      throw new InvalidInputError('The scheme or the network is not one that /supported lists.')
    }
    return [paymentPayload, paymentRequirements]
  }

  return new Hono()
    .use(metrics.observe, cors(), guards.rate, guards.size)
    .get('/supported', (c) => c.json(x402.getSupported()))
    .post('/verify', guards.apiKey, async (c) =>
      c.json(await x402.verify(...(await readPayment(c.req)))),
    )
    .post('/settle', guards.apiKey, async (c) => {
      const [payload, requirements] = await readPayment(c.req)
      const result = await x402.settle(payload, requirements).catch((error: unknown) => {
        // This is how upstream reports a hook's refusal.
        const errorReason = /^Settlement aborted: (.*)/.exec(describeError(error))?.[1]
        if (errorReason === undefined) throw error
        return { success: false, errorReason, transaction: '', network: requirements.network }
      })
      const outcome = result.success
        ? 'success'
        : result.errorReason === 'settlement_pending'
          ? 'pending'
          : 'refused'
      metrics.settlements.inc({ scheme: requirements.scheme, result: outcome })
      return c.json(result)
    })
    .post('/relay', guards.relayRate, guards.relayTotal, async (c) =>
      c.json({ transactionHash: await relay(await readJson(c.req, relayBody)) }),
    )
    .get('/discovery/resources', async (c) => {
      const query = parseInput(discoveryQuery, c.req.query(), 'query')
      const { rows, total } = await listResources(runtime.db, query)
      const items = rows.map(({ url, type, listing, updatedAt }) => ({
        resource: url,
        type,
        x402Version: 2,
        ...listing,
        lastUpdated: updatedAt,
      }))
      return c.json({
        x402Version: 2,
        items,
        pagination: { limit: query.limit, offset: query.offset, total },
      })
    })
    .get('/merchants/:address', async (c) => {
      const receiver = parseInput(addressSchema, c.req.param('address'), 'address')
      const { chainId } = deployment
      const listed = tokens.map(({ address }) => addressSchema.parse(address))
      const operators = await operatorsOf(runtime.db, { chainId, receiver, tokens: listed })
      const terms = await Promise.all(operators.map((address) => context.termsOf(address)))
      const tabs = terms.flatMap(({ kind, operatorAddress }) =>
        kind === 'tab' ? operatorAddress : [],
      )
      return c.json({ totals: await totalsOf(runtime.db, chainId, receiver, listed, tabs) })
    })
    .get('/payments/:hash', async (c) => {
      const events = await eventsOfPayment(
        runtime.db,
        parseInput(hexSchema(32), c.req.param('hash').toLowerCase(), 'payment hash'),
      )
      if (events.length === 0) return c.json({ error: 'The index has no such payment.' }, 404)
      return c.json({
        events: events.map(({ type, amount, blockNumber, transactionHash }) => ({
          type,
          amount: amount?.toString(),
          blockNumber,
          transactionHash,
        })),
      })
    })
    .get('/health', async (c) => {
      await Promise.all([runtime.executeSql('select 1'), sender.checkReady(MAX_GAS)])
      return c.json({ status: 'ready' })
    })
    .get('/metrics', guards.apiKey, async (c) =>
      c.body(await metrics.registry.metrics(), 200, {
        'Content-Type': metrics.registry.contentType,
      }),
    )
    .get('/openapi.json', (c) => c.json(openApiDocument()))
    .notFound((c) => c.json({ error: 'There is no such route. /openapi.json lists them.' }, 404))
    .onError((cause, c) => {
      const error = describeError(cause)
      if (cause instanceof ContractError) return c.json({ error, revertData: cause.data }, 400)
      if (cause instanceof InvalidInputError) return c.json({ error }, 400)
      return notReady(c, runtime.logger, cause)
    })
}

async function readJson<T>(request: HonoRequest, schema: z.ZodType<T>): Promise<T> {
  const text = await request.text()
  let json: unknown
  try {
    json = JSON.parse(text)
  } catch {
    throw new InvalidInputError('The body is not JSON.')
  }
  return parseInput(schema, json, 'body')
}
