// A merchant for the crash tests. Each run of its handler is written down before it answers.
import { randomUUID } from 'node:crypto'
import { appendFileSync } from 'node:fs'
import { setTimeout as sleep } from 'node:timers/promises'
import { serve } from '@hono/node-server'
import { connect } from '@recourse/core'
import { createPaywall } from '@recourse/merchant/server'
import { openRuntime } from '@recourse/runtime'

const { RPC_URL, PRIVATE_KEY, OPERATOR, FACILITATOR, RUNS, TABS } = process.env

const runtime = await openRuntime()
const paywall = await createPaywall({
  runtime,
  ...connect({ network: 'anvil', rpcUrl: RPC_URL, privateKey: PRIVATE_KEY }),
  operatorAddress: OPERATOR,
  facilitator: FACILITATOR,
  leaseSeconds: 3,
  gas: { resendAfterSeconds: 1, resettable: false },
  keeper: { intervalSeconds: 0.2 },
})

/** What paid for a request: a payment, or one voucher of a tab. */
function tenderOf(request, { kind, paymentHash }) {
  if (kind !== 'tab') return paymentHash
  const { payload } = JSON.parse(atob(request.headers.get('PAYMENT-SIGNATURE')))
  return `${paymentHash}/${payload.voucher.sequence}`
}

const route = TABS ? { price: '$0.001', tab: true } : { price: '$0.01' }
const sell = paywall.protect(route, async (request, sale) => {
  const query = new URL(request.url).searchParams
  const body = randomUUID()
  appendFileSync(RUNS, `${tenderOf(request, sale)} ${body} ${query.get('order')}\n`)
  if (query.has('use')) sale.use(BigInt(query.get('use')))
  await sleep(Number(query.get('delay')))
  return new Response(body, { status: Number(query.get('status')) })
})

async function fetch(request) {
  if (!request.url.endsWith('/sql')) return sell(request)
  return Response.json((await runtime.executeSql(await request.text())).rows)
}

serve({ fetch, port: 0, hostname: '127.0.0.1' }, ({ port }) =>
  console.log(JSON.stringify({ url: `http://127.0.0.1:${port}` })),
)
