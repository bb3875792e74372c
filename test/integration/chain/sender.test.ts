import { openSender } from '@recourse/runtime/internal/chain'
import { keccak256, parseEther, parseGwei, zeroHash } from 'viem'
import { expect, test } from 'vitest'
import { useDevnet } from '../../support/chain.js'
import { connectThrough, impatient, nodeOf } from '../../support/faults.js'
import { rpcResult } from '../../support/http.js'
import { closeAfterTest, eventually, sql, testRuntime } from '../../support/runtime.js'

const L1_FEE = parseEther('0.5')
const devnet = await useDevnet({
  profile: { l1Fee: L1_FEE, maxTransactionGas: 2n ** 24n, pendingTag: false },
})
const node = nodeOf(devnet)
const key = devnet.accounts.facilitator
const call = { to: devnet.accounts.payer.address, data: '0x01' }

async function start(gas = impatient, intercept = () => {}) {
  const { runtime, errors: logs } = await testRuntime()
  const errors = []
  const logger = { ...runtime.logger, error: (_fields, message) => errors.push(message) }
  const connection = await connectThrough(devnet, key, intercept)
  const { sender } = await openSender(
    { ...connection, runtime: { ...runtime, logger, register: async () => {} }, gas },
    devnet.chainId,
    undefined,
    { add() {} },
  )
  closeAfterTest(sender)
  const send = async () => sender.wait(await sender.submit(call, 50_000n))
  return { ...connection, sender, send, logs, errors }
}

test('a key that can pay for gas but not for the L1 data fee is not ready, which is one error in the log', async () => {
  const { sender, send, errors } = await start()
  await node.setBalance({ ...key, value: L1_FEE })

  for (let i = 0; i < 3; i++)
    await expect(sender.checkReady(50_000n)).rejects.toThrow(/too little ETH/)
  expect(errors).toEqual([expect.stringMatching(/too little ETH/)])

  await node.setBalance({ ...key, value: L1_FEE + parseEther('0.01') })
  expect((await send()).status).toBe('success')
  const long = { ...call, data: `0x${'01'.repeat(2000)}` }
  await expect(sender.submit(long, 200_000n)).rejects.toThrow(/too little ETH/)
})

test('a transaction over the gas cap is not recorded, and one that an older release stored does not block the key', async () => {
  const { sender, send, walletClient } = await start()
  await expect(sender.submit(call, 2n ** 24n + 1n)).rejects.toThrow(/at most 16777216/)
  expect(await sql('select 1 from recourse.transactions')).toEqual([])

  const [gas, fee, nonce] = [17_000_000n, parseGwei('2'), await node.getTransactionCount(key)]
  const fees = { maxFeePerGas: fee, maxPriorityFeePerGas: fee }
  const raw = await walletClient.signTransaction({ ...call, ...fees, gas, nonce })
  await sql(
    `insert into recourse.transactions
       (chain_id, sender, nonce, "to", data, gas, max_fee_per_gas, max_priority_fee_per_gas, raw, hashes, tags, state)
     values ($1, $2, $3, $4, $5, $6, $7, $7, $8, array[$9], '{}', 'pending')`,
    [
      devnet.chainId,
      key.address,
      nonce,
      call.to,
      call.data,
      `${gas}`,
      `${fee}`,
      raw,
      keccak256(raw),
    ],
  )

  expect((await send()).status).toBe('success')
  expect(await sql('select state from recourse.transactions where raw = $1', [raw])).toEqual([
    { state: 'dropped' },
  ])
})

test('a receipt that is not sealed decides nothing', async () => {
  let isSealed = false
  const gas = { ...impatient, timeoutSeconds: 1 }
  const { sender, logs } = await start(gas, async (request, pass) => {
    if (request.method !== 'eth_getTransactionReceipt' || isSealed) return
    const { result } = await (await pass(request)).json()
    return rpcResult(request, result && { ...result, blockHash: zeroHash, status: '0x0' })
  })
  const transaction = await sender.submit(call, 50_000n)

  await expect(sender.wait(transaction)).rejects.toThrow(/not known to be mined/)
  expect(await sql('select state from recourse.transactions')).toEqual([{ state: 'pending' }])
  isSealed = true
  expect([(await sender.wait(transaction)).status, logs]).toEqual(['success', []])
})

test('by default it costs no call before its first transaction, at most 6 a minute after one, and then 2', async () => {
  let calls = 0
  // Every period is a multiple of `resendAfterSeconds`, so a minute of the default 4 s takes 1.5 s here.
  const { send } = await start({ resendAfterSeconds: 0.1, resettable: false }, () => {
    calls++
  })
  async function callsInAMinute() {
    const started = Date.now()
    calls = 0
    await new Promise((resolve) => setTimeout(resolve, 1500))
    return (calls * 1500) / (Date.now() - started)
  }

  expect(await callsInAMinute()).toBe(0)
  await send()
  await new Promise((resolve) => setTimeout(resolve, 500))
  expect(await callsInAMinute()).toBeLessThanOrEqual(6)
  await sql("update recourse.transactions set sent_at = now() - interval '1 hour'")
  expect(await callsInAMinute()).toBeLessThanOrEqual(2)
})

test('an idle sender still sends again what a reorganisation has dropped', async () => {
  const { send } = await start({ resendAfterSeconds: 0.1, resettable: false })
  const restore = await devnet.snapshot()
  const { transactionHash: hash } = await send()
  await sql("update recourse.transactions set sent_at = now() - interval '1 hour'")
  await restore()

  expect((await eventually(() => node.getTransactionReceipt({ hash }))).status).toBe('success')
})
