import { serve } from '@hono/node-server'
import {
  allOf,
  createArbiterApp,
  type DeliveryEvaluator,
  hasStatus,
  startArbiter,
} from '@recourse/arbiter/server'
import { addressFromEnv, connection, hostname, port, url } from './connection.js'

/** A pass pays the merchant, and a fail refunds the payer. A throw decides nothing, and is tried again. */
const hasNoFiller: DeliveryEvaluator = ({ body }) =>
  /lorem ipsum/i.test(new TextDecoder().decode(body))
    ? { pass: false, reason: 'The body is filler text.' }
    : { pass: true, reason: 'The body has no filler text.' }

const arbiter = await startArbiter({
  ...connection,
  operators: [addressFromEnv('OPERATOR')],
  evaluateDelivery: allOf(hasStatus(200), hasNoFiller),
})

const app = createArbiterApp(arbiter, { publicUrl: url })
serve({ fetch: app.fetch, hostname, port }, () => console.log(`Judging on ${url}`))
