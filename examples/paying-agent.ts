// Buys each URL on the command line, within a budget, and asks for its money back if the answer is junk.
import { createWallet } from '@recourse/client'
import { openLedger } from '@recourse/client/node'
import { z } from 'zod'
import { connection } from './connection.js'

const wallet = createWallet({
  ...connection,
  policy: { perRequest: '0.05', perDay: '1.00', requireRefundable: true },
  ledger: openLedger('ledger.jsonl'),
})
const forecast = z.object({ sky: z.string() })

for (const url of process.argv.slice(2)) {
  const response = await wallet.fetch(url, { expect: forecast })
  if (response.complaint) console.log(`${url} sent junk. Refund: ${response.complaint.refund}`)
  else console.log(`${url} says ${forecast.parse(await response.json()).sky}`)
}

console.log(`${(await wallet.getBudget()).remaining} USDC left today`)
