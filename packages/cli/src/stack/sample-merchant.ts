import { paid } from '@recourse/merchant/hono'
import type { Paywall } from '@recourse/merchant/server'
import { Hono, type MiddlewareHandler } from 'hono'
import { cors } from 'hono/cors'
import { streamSSE } from 'hono/streaming'

const price = '$0.01'

function monitoringOf(paywall: Paywall): Hono {
  return new Hono()
    .get('/health', async (c) => {
      const health = await paywall.health()
      return c.json(health, health.ready ? 200 : 503)
    })
    .get('/metrics', async (c) => c.text(await paywall.metrics()))
}

/** A merchant as a user would write one. */
export function createSampleMerchant(paywalls: { marketplace: Paywall; delivery: Paywall }): Hono {
  const runs: Record<string, number> = {}
  const count: MiddlewareHandler = (c, next) => {
    runs[c.req.path] = (runs[c.req.path] ?? 0) + 1
    return next()
  }
  const marketplace = paid(paywalls.marketplace, { price })

  return new Hono()
    .use(cors())
    .route('/', monitoringOf(paywalls.marketplace))
    .route('/delivery', monitoringOf(paywalls.delivery))
    .get('/stats', (c) => c.json(runs))
    .get('/weather', marketplace, count, (c) =>
      c.json({ city: 'Lisbon', sky: 'clear', celsius: 21 }),
    )
    .get('/broken', marketplace, count, (c) =>
      c.json({ error: 'The forecast is out of order.' }, 500),
    )
    .post(
      '/echo',
      paid(paywalls.marketplace, { price, maxRequestBytes: 1024 * 1024 }),
      count,
      async (c) =>
        c.body(await c.req.arrayBuffer(), 200, { 'Content-Type': 'application/octet-stream' }),
    )
    .get('/stream', marketplace, count, (c) =>
      streamSSE(c, async (stream) => {
        for (const tick of [1, 2, 3]) {
          if (tick > 1) await stream.sleep(200)
          await stream.writeSSE({ data: JSON.stringify({ tick }) })
        }
      }),
    )
    .get('/report', paid(paywalls.delivery, { price }), count, (c) =>
      c.req.query('quality') === 'bad'
        ? c.text('lorem ipsum')
        : c.json({ title: 'Rainfall', millimetres: [12, 0, 7] }),
    )
    .get('/tick', paid(paywalls.marketplace, { price: '$0.001', tab: true }), count, (c) =>
      c.json({ tick: runs['/tick'] }),
    )
}
