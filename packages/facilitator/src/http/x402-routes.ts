// The routes that the x402 specification fixes.
import { describeError } from '@recourse/core/internal/format'
import { type Auth, type Route, route } from '@recourse/runtime/internal/http'
import { Counter, type Registry } from 'prom-client'
import type { Facilitator } from '../facilitator.js'
import { listResources } from '../store/catalogue.js'
import { paymentBody, readPayment, supportedBy } from './payment-request.js'
import {
  discoveryQuery,
  discoveryResult,
  settleResult,
  supportedResult,
  verifyResult,
} from './schemas.js'

export function x402Routes(
  facilitator: Facilitator,
  auth: Auth<void>,
  registry: Registry,
): Route[] {
  const { x402, context } = facilitator
  const ofPayment = { method: 'post', auth, body: paymentBody } as const
  const settlements = new Counter({
    name: 'recourse_settlements_total',
    help: 'Answers to /settle',
    labelNames: ['scheme', 'result'],
    registers: [registry],
  })

  return [
    route(
      {
        method: 'get',
        path: '/supported',
        summary: 'The schemes and the network that this facilitator serves',
        result: supportedResult,
      },
      async () => supportedBy(facilitator),
    ),

    route(
      {
        ...ofPayment,
        path: '/verify',
        summary: 'Whether a payment would settle now',
        result: verifyResult,
      },
      ({ body }) => x402.verify(...readPayment(facilitator, body)),
    ),

    route(
      {
        ...ofPayment,
        path: '/settle',
        summary: 'Submit a payment. After `settlement_pending`, ask again',
        result: settleResult,
      },
      async ({ body }) => {
        const [payload, requirements] = readPayment(facilitator, body)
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
        settlements.inc({ scheme: requirements.scheme, result: outcome })
        // By the name that the caller's version has for it.
        return { ...result, network: body.paymentRequirements.network }
      },
    ),

    route(
      {
        method: 'get',
        path: '/discovery/resources',
        summary: 'The Bazaar catalogue',
        parameters: discoveryQuery,
        result: discoveryResult,
      },
      async ({ parameters, signal }) => {
        const { rows, total } = await context.runtime.read(signal, (db) =>
          listResources(db, parameters),
        )
        const items = rows.map(({ url, type, listing, updatedAt }) => ({
          resource: url,
          type,
          x402Version: 2,
          ...listing,
          lastUpdated: updatedAt.toISOString(),
        }))
        const { limit, offset } = parameters
        return { x402Version: 2, items, pagination: { limit, offset, total } }
      },
    ),
  ]
}
