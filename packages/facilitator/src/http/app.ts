import { ContractError } from '@recourse/core'
import { describeError } from '@recourse/core/internal/format'
import { answerError, HttpError, serveOpenApi } from '@recourse/runtime/internal/http'
import { Hono } from 'hono'
import { cors } from 'hono/cors'
import type { Facilitator } from '../facilitator.js'
import { createGuards, type FacilitatorAppOptions } from './guards.js'
import { createMetrics } from './metrics.js'
import { serviceRoutes } from './service-routes.js'
import { x402Routes } from './x402-routes.js'

/** The facilitator's routes. `/openapi.json` describes them. */
export function createFacilitatorApp(
  facilitator: Facilitator,
  options: FacilitatorAppOptions = {},
): Hono {
  const { context } = facilitator
  const guards = createGuards(options)
  const metrics = createMetrics(context)
  const routes = [
    ...x402Routes(facilitator, metrics),
    ...serviceRoutes(facilitator, guards, metrics),
  ]

  const app = new Hono().use(metrics.observe, cors(), guards.rate, guards.size)
  for (const { method, path, token, guards: own, handle } of routes)
    app.on(method, [path], ...(token === 'none' ? [] : [guards.apiKey]), ...own, handle)
  serveOpenApi(app, 'Recourse facilitator', routes)

  return app.onError((cause) => {
    if (!(cause instanceof ContractError)) return answerError(cause, context.runtime.logger)
    const fields = { revertData: cause.data }
    return new HttpError(400, 'call_reverted', describeError(cause), fields).toResponse()
  })
}
