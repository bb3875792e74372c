import { accountOf } from '@recourse/core/internal/chain'
import type { MiddlewareHandler } from 'hono'
import { routePath } from 'hono/route'
import { Counter, Gauge, Histogram, Registry } from 'prom-client'
import { formatEther } from 'viem'
import { getBalance } from 'viem/actions'
import type { FacilitatorContext } from '../context.js'

export type Metrics = {
  registry: Registry
  settlements: Counter<'scheme' | 'result'>
  observe: MiddlewareHandler
}

export function createMetrics({ publicClient, sender, runtime }: FacilitatorContext): Metrics {
  const registry = new Registry()
  const registers = [registry]
  const requests = new Histogram({
    name: 'recourse_http_request_seconds',
    help: 'Time to answer a request',
    labelNames: ['route', 'status'],
    registers,
  })
  const settlements = new Counter({
    name: 'recourse_settlements_total',
    help: 'Answers to /settle',
    labelNames: ['scheme', 'result'],
    registers,
  })
  new Gauge({
    name: 'recourse_gas_balance_ether',
    help: 'What the facilitator has left for gas, or NaN if the RPC does not answer',
    registers,
    async collect() {
      this.set(
        await getBalance(publicClient, accountOf(sender.client)).then(
          (wei) => Number(formatEther(wei)),
          () => Number.NaN,
        ),
      )
    },
  })

  return {
    registry,
    settlements,
    async observe(c, next) {
      const stop = requests.startTimer()
      await next()
      // The pattern, since a path or a query is the caller's text.
      const labels = { route: routePath(c, -1), status: c.res.status }
      runtime.logger.info(
        { ...labels, milliseconds: Math.round(stop(labels) * 1000) },
        'Answered a request',
      )
    },
  }
}
