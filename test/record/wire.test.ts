// Has the client talk to the paywall, and saves what each said under this version's number.
import { expect, test } from 'vitest'
import { useDevnet } from '../support/chain.js'
import { newRecording, WIRE, writeJson } from '../support/release/folders.js'
import { conversations } from '../support/release/wire-conversations.js'
import { openWireShop } from '../support/release/wire-shop.js'
import { balancesOf, converse, prepareChain } from '../support/release/wire-stage.js'

const devnet = await useDevnet()
const height = () => devnet.publicClient.getBlockNumber({ cacheTime: 0 })

async function callsAfter(start) {
  const calls = []
  for (let blockNumber = start + 1n; blockNumber <= (await height()); blockNumber++) {
    const block = await devnet.publicClient.getBlock({ blockNumber, includeTransactions: true })
    calls.push(...block.transactions.map(({ to, input }) => ({ to, data: input })))
  }
  return calls
}

test.for(Object.keys(conversations))('%s goes as its name says', async (name) => {
  const path = newRecording(WIRE, `${name}.json`)
  await prepareChain(devnet)
  const shop = await openWireShop(devnet)
  const exchanges = []

  const outcome = await converse(devnet, name, async (request) => {
    const start = await height()
    const response = await shop.answer(request)
    exchanges.push({ request, response, calls: await callsAfter(start) })
    return response
  })

  const statusOf = ({ response }) => response.status ?? (response.isError ? 'error' : 'result')
  expect(exchanges.map(statusOf)).toEqual(conversations[name].statuses)
  writeJson(path, { exchanges, outcome, runs: shop.runs(), balances: await balancesOf(devnet) })
})
