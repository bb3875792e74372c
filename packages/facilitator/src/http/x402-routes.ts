// The routes that the x402 specification fixes.
import { InvalidInputError } from '@recourse/core'
import { describeError } from '@recourse/core/internal/format'
import { type Auth, type Route, route } from '@recourse/runtime/internal/http'
import { Counter, type Registry } from 'prom-client'
import type { z } from 'zod'
import type { Facilitator } from '../facilitator.js'
import { listResources } from '../store/catalogue.js'
import {
  discoveryQuery,
  discoveryResult,
  paymentBody,
  settleResult,
  supportedResult,
  verifyResult,
} from './schemas.js'

export function x402Routes(
  { x402, context }: Facilitator,
  auth: Auth<void>,
  registry: Registry,
): Route[] {
  const ofPayment = { method: 'post', auth, body: paymentBody } as const
  const settlements = new Counter({
    name: 'recourse_settlements_total',
    help: 'Answers to /settle',
    labelNames: ['scheme', 'result'],
    registers: [registry],
  })

  function supported({
    paymentPayload,
    paymentRequirements,
  }: z.output<typeof paymentBody>): Parameters<typeof x402.verify> {
    const { scheme, network } = paymentRequirements
    if (
      !x402.getSupported().kinds.some((kind) => kind.scheme === scheme && kind.network === network)
    ) {
      throw new InvalidInputError('The scheme or the network is not one that /supported lists.')
    }
    return [paymentPayload, paymentRequirements]
  }

  return [
    route(
      {
        method: 'get',
        path: '/supported',
        summary: 'The schemes and the network that this facilitator serves',
        result: supportedResult,
      },
      async () => x402.getSupported(),
    ),

    route(
      {
        ...ofPayment,
        path: '/verify',
        summary: 'Whether a payment would settle now',
        result: verifyResult,
      },
      ({ body }) => x402.verify(...supported(body)),
    ),

    route(
      {
        ...ofPayment,
        path: '/settle',
        summary: 'Submit a payment. After `settlement_pending`, ask again',
        result: settleResult,
      },
      async ({ body }) => {
        const [payload, requirements] = supported(body)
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
        return result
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
      async ({ parameters }) => {
        const { rows, total } = await listResources(context.runtime.db, parameters)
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
