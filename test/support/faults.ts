import { connect } from '@recourse/core'
import { createTestClient, http, publicActions } from 'viem'
import { anvil } from 'viem/chains'
import { onTestFinished } from 'vitest'
import { serveRpcProxy } from './http.js'
import { eventually } from './runtime.js'

/** Short waits, and the sender's behaviour on a public chain. */
export const impatient = { resendAfterSeconds: 0.2, resettable: false }

export const nodeOf = (devnet) =>
  createTestClient({
    mode: 'anvil',
    chain: anvil,
    transport: http(devnet.rpcUrl),
    cacheTime: 0,
  }).extend(publicActions)

/** Stops mining until `resume`, or the end of the test. */
export async function pauseMining(devnet) {
  const node = nodeOf(devnet)
  await node.setAutomine(false)
  onTestFinished(async () => {
    await node.request({ method: 'anvil_dropAllTransactions' })
    await node.setAutomine(true)
  })
  const pool = async () =>
    Object.values((await node.getTxpoolContent()).pending).flatMap(Object.values)

  return {
    pool,
    mine: () => node.mine({ blocks: 1 }),
    /** Resolves to the pool, once it holds this many transactions. */
    pooled: (count = 1) =>
      eventually(async () => {
        const transactions = await pool()
        if (transactions.length < count) throw new Error(`The pool holds ${transactions.length}.`)
        return transactions
      }),
    async resume() {
      await node.mine({ blocks: 1 })
      await node.setAutomine(true)
    },
  }
}

/** An account's clients, behind an RPC that `intercept` can make misbehave. */
export async function connectThrough(devnet, { privateKey }, intercept) {
  return connect({
    network: 'anvil',
    privateKey,
    rpcUrl: await serveRpcProxy(devnet.rpcUrl, intercept),
  })
}
