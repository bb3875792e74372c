import { addressSchema, hexSchema } from '@recourse/core/internal/input'
import { eventsOfPayment, operatorsOf, totalsOf } from '@recourse/runtime/internal/chain'
import {
  checkHealth,
  HttpError,
  hashParameter,
  healthSchema,
  none,
  plainText,
} from '@recourse/runtime/internal/http'
import * as z from 'zod'
import { MAX_GAS } from '../context.js'
import type { Facilitator } from '../facilitator.js'
import type { Guards } from './guards.js'
import type { Metrics } from './metrics.js'
import { type Route, route } from './route.js'
import { merchantResult, paymentResult, relayBody } from './schemas.js'

export function serviceRoutes(
  { relay, context }: Facilitator,
  guards: Guards,
  { registry }: Metrics,
): Route[] {
  const { runtime, deployment, tokens } = context
  const bare = { parameters: none, body: none }

  return [
    route(
      {
        method: 'post',
        path: '/relay',
        summary: "Submit a signed action: calldata for an operator's `…BySig` function",
        guards: [guards.relayRate, guards.relayTotal],
        parameters: none,
        body: relayBody,
        result: z.object({ transactionHash: hexSchema(32) }),
      },
      async ({ body }) => ({ transactionHash: await relay(body) }),
    ),

    route(
      {
        method: 'get',
        path: '/merchants/:address',
        summary: "A merchant's escrowed payments, in each listed token",
        parameters: z.object({ address: addressSchema }),
        body: none,
        result: merchantResult,
      },
      async ({ parameters: { address: receiver } }) => {
        const { chainId } = deployment
        const listed = tokens.map(({ address }) => addressSchema.parse(address))
        const operators = await operatorsOf(runtime.db, { chainId, receiver, tokens: listed })
        const terms = await Promise.all(operators.map((address) => context.termsOf(address)))
        const tabs = terms.flatMap(({ kind, operatorAddress }) =>
          kind === 'tab' ? operatorAddress : [],
        )
        return { totals: await totalsOf(runtime.db, chainId, receiver, listed, tabs) }
      },
    ),

    route(
      {
        method: 'get',
        path: '/payments/:paymentHash',
        summary: 'What has happened to a payment, oldest first',
        parameters: z.object({ paymentHash: hashParameter }),
        body: none,
        result: paymentResult,
      },
      async ({ parameters: { paymentHash } }) => {
        const events = await eventsOfPayment(runtime.db, paymentHash)
        if (events.length === 0)
          throw new HttpError(404, 'not_found', 'The index has no such payment.')
        return {
          events: events.map(({ type, amount, blockNumber, transactionHash }) => ({
            type,
            amount: amount?.toString(),
            blockNumber,
            transactionHash,
          })),
        }
      },
    ),

    route(
      {
        method: 'get',
        path: '/health',
        summary: 'Whether it can reach its database and pay for gas',
        ...bare,
        result: healthSchema,
      },
      () => checkHealth(context, MAX_GAS),
    ),

    {
      method: 'get',
      path: '/metrics',
      summary: "Metrics in Prometheus's text format",
      token: 'optional',
      guards: [],
      ...bare,
      result: plainText,
      handle: async (c) =>
        c.body(await registry.metrics(), 200, { 'Content-Type': registry.contentType }),
    },
  ]
}
