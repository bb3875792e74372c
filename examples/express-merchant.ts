import { paid } from '@recourse/merchant/express'
import { createPaywall } from '@recourse/merchant/server'
import express from 'express'
import { addressFromEnv, connection, hostname, port, url } from './connection.js'

const paywall = await createPaywall({ ...connection, operatorAddress: addressFromEnv('OPERATOR') })
const skies = new Map([['lisbon', 'clear']])

const app = express()

app.get('/weather/:city', paid(paywall, { price: '$0.01' }), (req, res) => {
  const sky = skies.get(`${req.params.city}`)
  if (sky) res.json({ sky, paidBy: res.locals.sale.payer })
  else res.status(404).json({ error: 'No such city.' }) // refunded, like every status from 400
})

app.listen(port, hostname, () => console.log(`Selling on ${url}`))
