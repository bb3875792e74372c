import { accountOf } from '@recourse/core/internal/chain'
import type { MiddlewareHandler } from 'hono'
import { matchedRoutes } from 'hono/route'
import { Gauge, Histogram, Registry } from 'prom-client'
import { type Client, formatEther } from 'viem'
import { getBalance } from 'viem/actions'
import type { Logger } from '../logger.js'
import type { Sender } from '../sender/sender.js'
import { type Auth, bytes, type Route, route } from './route.js'

/** A registry with the gas balance, to which a service adds its own. `metrics()` gives the text, and needs no server. */
export function createMetrics({
  publicClient,
  sender,
}: {
  publicClient: Client
  sender: Sender
}): Registry {
  const registry = new Registry()
  new Gauge({
    name: 'recourse_gas_balance_ether',
    help: 'What the account has left for gas, or NaN if the RPC does not answer',
    registers: [registry],
    async collect() {
      this.set(
        await getBalance(publicClient, accountOf(sender.client)).then(
          (wei) => Number(formatEther(wei)),
          () => Number.NaN,
        ),
      )
    },
  })
  return registry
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

export function metricsRoute(registry: Registry, auth: Auth<unknown>): Route {
  return route(
    {
      method: 'get',
      path: '/metrics',
      summary: "Metrics in Prometheus's text format",
      auth,
      result: bytes,
      headers: { 'Content-Type': registry.contentType },
    },
    async () => new TextEncoder().encode(await registry.metrics()),
  )
}
