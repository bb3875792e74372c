import { addressSchema, hexSchema } from '@recourse/core/internal/input'
import { eventsOfPayment, operatorsOf, totalsOf } from '@recourse/runtime/internal/chain'
import { HttpError, hashParameter, type Route, route } from '@recourse/runtime/internal/http'
import type { MiddlewareHandler } from 'hono'
import * as z from 'zod'
import type { Facilitator } from '../facilitator.js'
import { merchantResult, paymentResult, relayBody } from './schemas.js'

export function serviceRoutes(
  { limitedRelay, context }: Facilitator,
  relayLimits: MiddlewareHandler[],
): Route[] {
  const { runtime, deployment, tokens } = context

  return [
    route(
      {
        method: 'post',
        path: '/relay',
        summary: "Submit a signed action: calldata for an operator's `…BySig` function",
        limits: relayLimits,
        body: relayBody,
        result: z.object({ transactionHash: hexSchema(32) }),
      },
      async ({ body, overLimit, markCounted }) => ({
        transactionHash: await limitedRelay(body, { overLimit, onSend: markCounted }),
      }),
    ),

    route(
      {
        method: 'get',
        path: '/merchants/:address',
        summary: "A merchant's escrowed payments, in each listed token",
        parameters: z.object({ address: addressSchema }),
        result: merchantResult,
      },
      async ({ parameters: { address: receiver }, signal }) => {
        const { chainId } = deployment
        const listed = tokens.map(({ address }) => addressSchema.parse(address))
        const operators = await runtime.read(signal, (db) =>
          operatorsOf(db, { chainId, party: { receiver }, tokens: listed }),
        )
        const terms = await Promise.all(operators.map((address) => context.termsOf(address)))
        const tabs = terms.flatMap(({ kind, operatorAddress }) =>
          kind === 'tab' ? operatorAddress : [],
        )
        const filter = { chainId, receiver, tokens: listed, tabOperators: tabs }
        return { totals: await runtime.read(signal, (db) => totalsOf(db, filter)) }
      },
    ),

    route(
      {
        method: 'get',
        path: '/payments/:paymentHash',
        summary: 'What has happened to a payment, oldest first',
        parameters: z.object({ paymentHash: hashParameter }),
        result: paymentResult,
      },
      async ({ parameters: { paymentHash }, signal }) => {
        const events = await runtime.read(signal, (db) => eventsOfPayment(db, paymentHash))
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
  ]
}
