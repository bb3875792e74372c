import { numberToHex } from 'viem'
import { expect, test } from 'vitest'
import { setUpParties, useDevnet } from '../../support/chain.js'
import { connectThrough, nodeOf } from '../../support/faults.js'
import { rpcResult } from '../../support/http.js'
import { noEngine } from '../../support/monitoring.js'
import { custom } from '../../support/projects.js'
import { eventually, sql } from '../../support/runtime.js'
import { openFacilitator } from '../../support/shop.js'
import { publish, useWork } from '../../support/work.js'

const devnet = await useDevnet()
const node = nodeOf(devnet)
const { enterUnchecked, offer, party, runOracle } = useWork(devnet)
const BLOCKS_A_SECOND = 5
const LAG_BLOCKS = 4 * BLOCKS_A_SECOND

/** Shows blocks as 200 ms apart, and has logs answered by a node that is 4 s behind and says nothing of it. */
async function fastAndLagging(call, pass) {
  const { method } = call
  if (method !== 'eth_getBlockByNumber' && method !== 'eth_getLogs') return undefined
  const head = Number(await node.getBlockNumber())
  const { result } = await (await pass(call)).json()

  if (method === 'eth_getLogs')
    return rpcResult(
      call,
      result.filter(({ blockNumber }) => blockNumber <= head - LAG_BLOCKS),
    )
  const timestamp = numberToHex(1_800_000_000 + Math.floor((result?.number ?? 0) / BLOCKS_A_SECOND))
  return rpcResult(call, result && { ...result, timestamp })
}

/** Mines past the lag, in steps that the reader keeps up with, so that it passes each event before the node shows it. */
async function minePastLag() {
  for (let step = 0; step < 3; step++) {
    const position = Number(await node.getBlockNumber())
    await eventually(async () =>
      expect(await sql('select position::int from recourse.cursors')).toEqual([{ position }]),
    )
    await node.mine({ blocks: 12 })
  }
}

test('the follower misses no event at 200 ms blocks, behind a node that lags by 4 s', async () => {
  const { pay, payer } = await setUpParties(devnet)
  const connection = await connectThrough(devnet, devnet.accounts.facilitator, fastAndLagging)
  await openFacilitator(devnet, { ...connection, index: true, intervalSeconds: 0.02 })

  await payer.refund.request(await pay())
  await minePastLag()

  await eventually(async () =>
    expect(await sql('select type from recourse.events order by id')).toEqual([
      { type: 'payment.held' },
      { type: 'request.opened' },
    ]),
  )
})

test('nor does the oracle miss a reveal', async (context) => {
  const [sponsor, judge, solver] = [await party(), await party(), await party()]
  const { commit } = await publish(custom.tests)
  const { escrowUid } = await offer(sponsor, [judge], commit, { demand: '0xdead' })
  const connection = await connectThrough(devnet, devnet.accounts.arbiter, fastAndLagging)
  await runOracle(context, connection, { engine: noEngine, intervalSeconds: 0.02 })

  const { fulfillmentUid } = await enterUnchecked(solver, escrowUid, commit)
  await minePastLag()

  await eventually(async () =>
    expect(await sql('select fulfillment_uid from recourse.reviews')).toEqual([
      { fulfillment_uid: fulfillmentUid },
    ]),
  )
})
