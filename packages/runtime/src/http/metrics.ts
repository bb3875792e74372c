import type { MiddlewareHandler } from 'hono'
import { matchedRoutes } from 'hono/route'
import { Histogram, Registry } from 'prom-client'
import type { Logger } from '../logger.js'
import { type Auth, bytes, type Route, route } from './route.js'

/** A registry for one app, with its server's metrics, to which the app adds its own. */
export function createMetrics({ monitor }: { monitor: { registry: Registry } }): Registry {
  return Registry.merge([monitor.registry])
}

/** Times each request, and logs it if given a logger. */
export function timeRequests(registry: Registry, logger: Logger | undefined): MiddlewareHandler {
  const requests = new Histogram({
    name: 'recourse_http_request_seconds',
    help: 'Time to answer a request',
    labelNames: ['route', 'status'],
    registers: [registry],
  })

  return async (c, next) => {
    const stop = requests.startTimer()
    await next()
    // The pattern, since a path or a query is the caller's text.
    const pattern = matchedRoutes(c).find(({ method }) => method !== 'ALL')?.path ?? '/*'
    const labels = { route: pattern, status: c.res.status }
    const milliseconds = Math.round(stop(labels) * 1000)
    logger?.info({ ...labels, milliseconds }, 'Answered a request')
  }
}

export function metricsRoute(registry: Pick<Registry, 'metrics'>, auth: Auth<unknown>): Route {
  return route(
    {
      method: 'get',
      path: '/metrics',
      summary: "Metrics in Prometheus's text format",
      auth,
      result: bytes,
      headers: { 'Content-Type': Registry.PROMETHEUS_CONTENT_TYPE },
    },
    async () => new TextEncoder().encode(await registry.metrics()),
  )
}
