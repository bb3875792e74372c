import { paid as expressPaid } from '@recourse/merchant/express'
import { paid as honoPaid } from '@recourse/merchant/hono'
import { declareDiscoveryExtension } from '@x402/extensions/bazaar'
import express from 'express'
import { Hono } from 'hono'
import { expect, test } from 'vitest'
import { useDevnet } from '../../support/chain.js'
import { serveFetch, serveNode } from '../../support/http.js'
import { openFacilitator, openPaywall, payingFetch } from '../../support/shop.js'

const devnet = await useDevnet()
const route = { price: '$0.01', extensions: declareDiscoveryExtension({}) }

test.each([
  [
    'Hono',
    (paywall) =>
      serveFetch(
        new Hono().get('/v1/phone/:number{[0-9]+}', honoPaid(paywall, route), (c) => c.json({}))
          .fetch,
      ),
  ],
  [
    "Hono's `use`",
    (paywall) =>
      serveFetch(
        new Hono()
          .use('/v1/*', honoPaid(paywall, route))
          .get('/v1/phone/:number', (c) => c.json({})).fetch,
      ),
  ],
  [
    'an Express router',
    (paywall) =>
      serveNode(
        express().use(
          '/v1',
          express
            .Router()
            .get('/phone/:number', expressPaid(paywall, route), (_req, res) => res.json({})),
        ),
      ),
  ],
  [
    'a fetch handler',
    (paywall) =>
      serveFetch(
        paywall.protect({ ...route, pattern: '/v1/phone/:number' }, () => Response.json({})),
      ),
  ],
])("a route of %s is listed once, by its pattern, with no buyer's values", async (_name, start) => {
  const { url: facilitator } = await openFacilitator(devnet)
  const url = await start((await openPaywall(devnet, { facilitator })).paywall)

  for (const number of ['5550100', '5550199'])
    expect((await payingFetch(devnet)(`${url}/v1/phone/${number}?name=Ada`)).status).toBe(200)

  const catalogue = await (await fetch(`${facilitator}/discovery/resources`)).text()
  expect(JSON.parse(catalogue).items).toMatchObject([{ resource: `${url}/v1/phone/:number` }])
  expect(catalogue).not.toMatch(/55501(00|99)|name=Ada/)
})
