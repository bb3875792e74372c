import { expect, test } from 'vitest'
import { setUpParties, useDevnet } from '../../support/chain.js'
import { connectThrough, nodeOf } from '../../support/faults.js'
import { gate, rpcError, rpcResult } from '../../support/http.js'
import { becomesReady, checkOf, seriesOf } from '../../support/monitoring.js'
import { eventually, sql } from '../../support/runtime.js'
import { openFacilitator, openPaywall } from '../../support/shop.js'

const devnet = await useDevnet()
const node = nodeOf(devnet)
const follow = { intervalSeconds: 0.05 }
const head = async () => Number(await node.getBlockNumber())
const indexedPayments = async () =>
  (await sql('select operator from recourse.payments order by block_number')).map(
    ({ operator }) => operator,
  )

/** Another merchant's payment, a long gap, and then our operator with a payment of its own. */
async function makeHistory() {
  const other = await setUpParties(devnet)
  await other.pay()
  await node.mine({ blocks: 50, interval: 2 })
  const ours = await setUpParties(devnet)
  const deployedIn = await head()
  await node.mine({ blocks: 20, interval: 2 })
  await ours.pay()
  await node.mine({ blocks: 20, interval: 2 })
  return { other, ours, deployedIn }
}

async function openThrough({ accounts, operatorAddress }, intercept) {
  const connection = await connectThrough(devnet, accounts.merchant, intercept)
  return (await openPaywall(devnet, { ...connection, operatorAddress, keeper: follow })).paywall
}

test.each([
  ['keeps old state', () => undefined, 0],
  ['refuses old state', (call) => rpcError(call, -32000, 'missing trie node'), 20],
  ['calls old state empty', (call) => rpcResult(call, '0x'), 20],
])(
  'a paywall reads no further back than its operator, through an RPC that caps ranges at 10 and %s',
  async (_name, answerOldState, slack) => {
    const { ours, deployedIn } = await makeHistory()
    const oldestKept = (await head()) - 8
    const served = []
    const codeReads = []
    function intercept(call) {
      const { method, params } = call
      if (method === 'eth_getCode' && Number(params[1]) < oldestKept) {
        codeReads.push(call)
        return answerOldState(call)
      }
      if (method !== 'eth_getLogs') return undefined
      const [from, to] = [Number(params[0].fromBlock), Number(params[0].toBlock)]
      if (to - from >= 10) return rpcError(call, -32005, 'limited to 10 blocks')
      served.push(from)
    }

    const paywall = await openThrough(ours, intercept)
    await becomesReady(paywall)
    expect(await indexedPayments()).toEqual([ours.operatorAddress])
    expect(Math.min(...served)).toBeGreaterThanOrEqual(deployedIn - slack)

    await paywall.close()
    codeReads.length = 0
    await becomesReady(await openThrough(ours, intercept))
    expect(codeReads).toEqual([])
  },
)

test('a paywall goes on from an index of the whole history, and searches no block that it holds', async () => {
  const { ours } = await makeHistory()
  const { facilitator, app } = await openFacilitator(devnet, { ...follow, index: true })
  await eventually(async () => expect((await app.request('/health')).status).toBe(200))
  await facilitator.close()
  const indexedTo = await head()
  await node.mine({ blocks: 40, interval: 2 })

  const starts = []
  const paywall = await openThrough(ours, (call) => {
    const { method, params } = call
    if (method === 'eth_getLogs') starts.push(Number(params[0].fromBlock))
    if (method === 'eth_getCode' && Number(params[1]) < indexedTo + 30)
      return rpcError(call, -32000, 'missing trie node')
  })
  await becomesReady(paywall)
  expect(Math.min(...starts)).toBeGreaterThan(indexedTo - 10)
})

test('a facilitator on the same database still gets all of the history, and both undo a reorganisation', async () => {
  const { other, ours } = await makeHistory()
  const paywall = await openThrough(ours, () => undefined)
  await becomesReady(paywall)
  const { facilitator } = await openFacilitator(devnet, { ...follow, index: true })
  const kept = [other.operatorAddress, ours.operatorAddress]
  const indexIs = (expected) =>
    eventually(async () => expect(await indexedPayments()).toEqual(expected))
  await indexIs(kept)

  const fork = await node.snapshot()
  await other.pay()
  await indexIs([...kept, other.operatorAddress])
  await facilitator.close()
  await node.revert({ id: fork })
  await ours.pay()
  await node.mine({ blocks: 2 })
  await indexIs([...kept, ours.operatorAddress])
})

test('a server is not ready while it is behind, and shows how far it has got', async () => {
  await node.mine({ blocks: 124 - (await head()) })
  const { open, opened } = gate()
  const connection = await connectThrough(devnet, devnet.accounts.facilitator, (call) =>
    call.method === 'eth_getLogs' && Number(call.params[0].toBlock) >= 100 ? opened : undefined,
  )
  const { app } = await openFacilitator(devnet, { ...connection, ...follow, index: true })

  await eventually(async () => {
    const response = await app.request('/health')
    const body = await response.json()
    expect([response.status, body.error, body.ready]).toEqual([503, 'not_ready', false])
    expect(checkOf(body, 'follower').message).toMatch(/at block 99 of 124, and 80% done/)
  })
  const metrics = seriesOf(await (await app.request('/metrics')).text())
  expect(metrics.recourse_follower_lag_blocks).toBe(25)

  open()
  await eventually(async () => expect((await app.request('/health')).status).toBe(200))
})
