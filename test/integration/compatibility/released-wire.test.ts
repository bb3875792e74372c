// Each release's client must be able to pay today's paywall, and today's client that release's paywall.
import { readdirSync } from 'node:fs'
import { basename, join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { useDevnet } from '../../support/chain.js'
import { readJson, releases, WIRE } from '../../support/release/folders.js'
import { differences } from '../../support/release/wire-differences.js'
import { openWireShop } from '../../support/release/wire-shop.js'
import { balancesOf, converse, prepareChain } from '../../support/release/wire-stage.js'

const devnet = await useDevnet()
const { walletClient } = devnet.connect(devnet.accounts.merchant)

/** A released paywall may refuse a credential that has a field which it does not know. */
const isCredential = (path) => /\.(payment-signature|authorization|x402\/payment)\b/.test(path)

describe.for(releases())('release %s', (version) => {
  const names = readdirSync(join(WIRE, version)).map((file) => basename(file, '.json'))

  describe.for(names)('%s', (name) => {
    const { exchanges, outcome, runs, balances } = readJson(WIRE, version, `${name}.json`)

    test("today's paywall gives the recorded client the recorded answers", async () => {
      await prepareChain(devnet)
      const shop = await openWireShop(devnet)

      for (const [i, { request, response }] of exchanges.entries())
        expect(differences(response, await shop.answer(request), `responses.${i}`)).toEqual([])

      expect([shop.runs(), await balancesOf(devnet)]).toEqual([runs, balances])
    })

    test("today's client sends the recorded paywall the recorded requests", async () => {
      await prepareChain(devnet)
      const sent = []

      const seen = await converse(devnet, name, async (request) => {
        const exchange = exchanges[sent.push(request) - 1]
        if (!exchange) return { status: 400 }
        // The client reads the chain, so the chain must show what that paywall did to it.
        for (const call of exchange.calls) {
          const hash = await walletClient.sendTransaction(call)
          await devnet.publicClient.waitForTransactionReceipt({ hash })
        }
        return exchange.response
      })

      const recorded = exchanges.map(({ request }) => request)
      expect(differences(recorded, sent, 'requests', isCredential)).toEqual([])
      expect(sent).toHaveLength(recorded.length)
      expect(differences(outcome, seen, 'outcome')).toEqual([])
      expect(await balancesOf(devnet)).toEqual(balances)
    })
  })
})
