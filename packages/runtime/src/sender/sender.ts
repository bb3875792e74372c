import {
  type Call,
  InvalidInputError,
  RecourseError,
  TransactionPendingError,
} from '@recourse/core'
import {
  accountOf,
  checkGasCap,
  type RecordingClient,
  readNonce,
  sleep,
} from '@recourse/core/internal/chain'
import { parseInput } from '@recourse/core/internal/input'
import { type Client, parseGwei, size, type TransactionReceipt } from 'viem'
import { anvil } from 'viem/chains'
import * as z from 'zod'
import { startLoop } from '../loop.js'
import type { Runtime } from '../runtime.js'
import { feesFor } from './fees.js'
import { createReadiness } from './readiness.js'
import { createRecoveryPass, WAITS_PER_PASS } from './recover.js'
import { createRepairPass } from './repair.js'
import { broadcast, findAnyReceipt, type SenderState } from './rpc.js'
import { type Transaction, TransactionStore } from './transactions.js'

const optionsSchema = z.strictObject({
  /** The most to pay for a unit of gas, in wei. Default: 100 gwei. */
  maxFeePerGas: z.bigint().positive().default(parseGwei('100')),
  /** How long a transaction may wait before it is broadcast again or repriced. Default: 4. */
  resendAfterSeconds: z.number().min(0.1).max(600).default(4),
  /** How long to wait for a block before reporting a transaction as pending. It is still seen through. Default: 20. */
  timeoutSeconds: z.number().min(0.1).max(600).default(20),
  /**
   * Whether the chain is one that gets reset or reverted to a snapshot. What it loses is then forgotten, and not
   * sent again as after a reorganisation. Default: true on the devnet only.
   */
  resettable: z.boolean().optional(),
})

export type GasOptions = z.input<typeof optionsSchema>

export { NotReadyError } from './readiness.js'

export type Sender = {
  /** The wallet, with which core's actions send through this sender. */
  client: RecordingClient
  /** The same, and what it sends has these tags. */
  clientFor(tags: string[]): RecordingClient
  /** Resolves once the transaction is recorded and has been broadcast. From then on any instance sees it through. */
  submit(call: Call, gas: bigint, tags?: string[]): Promise<Transaction>
  /** Resolves once its block is sealed, and reads show it. */
  wait(transaction: Transaction): Promise<TransactionReceipt>
  tagged: TransactionStore['tagged']
  /** Throws `NotReadyError` unless it could send this much gas now, and pay a rollup's fee for its data. */
  checkReady(gas: bigint): Promise<SenderState>
  stop(): Promise<void>
}

const MAX_POLL_MS = 250

export function startSender(
  { db, logger }: Runtime,
  {
    publicClient: client,
    walletClient,
    chainId,
  }: { publicClient: Client; walletClient: Client; chainId: number },
  options: GasOptions = {},
): Sender {
  const {
    maxFeePerGas: cap,
    resendAfterSeconds,
    timeoutSeconds,
    resettable = chainId === anvil.id,
  } = parseInput(optionsSchema, options, 'gas options')
  const account = accountOf(walletClient)
  if (account.type !== 'local')
    throw new InvalidInputError(
      'A server needs an account that signs locally, such as `privateKeyToAccount`.',
    )

  const { address } = account
  const store = new TransactionStore(db, chainId, account)
  const patienceMs = resendAfterSeconds * 1000
  const { check, reportNoGas } = createReadiness(client, address, cap, logger)
  const context = { client, store, logger, address, cap, patienceMs, reportNoGas }
  const loops = [startLoop('transaction sender', patienceMs / 4, logger, createRepairPass(context))]
  if (!resettable)
    loops.push(
      startLoop(
        'search for lost transactions',
        WAITS_PER_PASS * patienceMs,
        logger,
        createRecoveryPass(context),
      ),
    )
  let stopped = false
  // Only the devnet mines at once.
  const firstPauseMs = chainId === anvil.id ? 4 : MAX_POLL_MS

  async function submit(
    { to, data }: Call,
    gas: bigint,
    tags: string[] = [],
  ): Promise<Transaction> {
    checkGasCap(gas)
    const senderState = await check(gas, size(data))
    const nonce = resettable
      ? await store.forgetUndone(() => readNonce(client, address))
      : senderState.nonce
    const transaction = await store.append(
      { to, data, gas, tags, ...feesFor(senderState, cap) },
      nonce,
    )
    await broadcast(context, transaction)
    return transaction
  }

  async function wait(submitted: Transaction): Promise<TransactionReceipt> {
    const started = Date.now()
    let transaction = submitted
    let failure: unknown

    for (
      let pause = firstPauseMs;
      !stopped && Date.now() - started < timeoutSeconds * 1000;
      pause = Math.min(2 * pause, MAX_POLL_MS)
    ) {
      try {
        // By now it may have been repriced or moved, under a new hash.
        if (pause === MAX_POLL_MS) transaction = await store.reload(transaction)
        const receipt = await findAnyReceipt(client, transaction)
        if (typeof receipt === 'object') {
          await store.mark(transaction, 'mined')
          return receipt
        }
      } catch (error) {
        failure = error
      }
      if (transaction.state === 'dropped')
        throw new RecourseError(
          'The transaction was given up: nodes refuse it, or another took its nonce.',
        )
      await sleep(pause)
    }
    throw new TransactionPendingError(transaction.hashes[0] ?? '0x', failure)
  }

  const clientFor = (tags: string[]) =>
    walletClient.extend(() => ({
      sendRecorded: async (call: Call, gas: bigint) => wait(await submit(call, gas, tags)),
    }))

  return {
    client: clientFor([]),
    clientFor,
    submit,
    wait,
    checkReady: (gas) => check(gas),
    tagged: (tags, state) => store.tagged(tags, state),
    async stop() {
      stopped = true
      await Promise.all(loops.map((loop) => loop.stop()))
    },
  }
}
