import { serve } from '@hono/node-server'
import { paid } from '@recourse/merchant/hono'
import { createPaywall } from '@recourse/merchant/server'
import { Hono } from 'hono'
import { addressFromEnv, connection, hostname, port, url } from './connection.js'

const paywall = await createPaywall({
  ...connection,
  operatorAddress: addressFromEnv('OPERATOR'),
  relayUrl: process.env.RELAY_URL, // lets a payer with no ETH dispute
  arbiterUrl: process.env.ARBITER_URL,
})

const app = new Hono()
  .get('/weather', paid(paywall, { price: '$0.01' }), (c) => c.json({ sky: 'clear' }))
  .get('/tick', paid(paywall, { price: '$0.001', tab: true }), (c) => c.json({ at: Date.now() }))

serve({ fetch: app.fetch, hostname, port }, () => console.log(`Selling on ${url}`))
