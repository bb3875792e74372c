import {
  type Address,
  BaseError,
  type Client,
  type Hex,
  InsufficientFundsError,
  type TransactionReceipt,
} from 'viem'
import { estimateGas, sendTransaction } from 'viem/actions'
import { min } from '../bigint.js'
import { RecourseError } from '../errors/base.js'
import { ContractError, findRevertData } from '../errors/contract.js'
import { NoGasError } from '../errors/transaction.js'
import { accountOf } from './context.js'
import { checkGasCap, MAX_TRANSACTION_GAS } from './gas-cap.js'
import { type LastSent, nextNonce, noteSent } from './nonce.js'
import { waitForReceipt } from './receipt.js'
import { getChainTime } from './time.js'

export type Call = { to: Address; data: Hex }

type PayableCall = Call & { value?: bigint | undefined }

/** A client that a server has extended with its own way to get a transaction mined. That way carries no coin. */
export type RecordingClient = Client & {
  sendRecorded(call: Call, gasLimit: bigint): Promise<TransactionReceipt>
}

/** Simulates a call and returns its gas, or throws the contract's own error. */
export async function estimateCall(client: Client, call: PayableCall): Promise<bigint> {
  try {
    // Unprepared, so that an account with no ETH still learns why the contract would refuse.
    return await estimateGas(client, {
      ...call,
      account: accountOf(client).address,
      prepare: false,
    })
  } catch (cause) {
    const data = findRevertData(cause)
    if (data === undefined) throw cause
    throw new ContractError(data, { cause, now: await getChainTime(client).catch(() => undefined) })
  }
}

/** Sends a call that has been simulated, and resolves once it has succeeded in a sealed block. */
export async function sendCall(
  client: Client,
  call: PayableCall,
  gas?: bigint,
): Promise<TransactionReceipt> {
  const receipt = await mineCall(client, call, gas ?? (await estimateCall(client, call)))
  if (receipt.status === 'success') return receipt

  // Another transaction got there first. A second simulation usually says how.
  await estimateCall(client, call)
  throw new RecourseError(`Transaction ${receipt.transactionHash} reverted.`)
}

/** Sends a call that needed `gas` in its simulation, and resolves to its receipt, even if it reverted. */
export async function mineCall(
  client: Client,
  call: PayableCall,
  gas: bigint,
): Promise<TransactionReceipt> {
  checkGasCap(gas)
  // A slot that is non-zero in the simulation can be zero by the time the call is mined.
  const limit = min((gas * 11n) / 10n + 60_000n, MAX_TRANSACTION_GAS)
  return isRecording(client) && !call.value
    ? client.sendRecorded(call, limit)
    : sendDirectly(client, call, limit)
}

function isRecording(client: Client): client is RecordingClient {
  return 'sendRecorded' in client
}

async function sendDirectly(
  client: Client,
  call: PayableCall,
  gas: bigint,
): Promise<TransactionReceipt> {
  const account = accountOf(client)
  const { address } = account
  const transaction = { ...call, account, chain: client.chain ?? null, gas }

  async function broadcast(): Promise<Omit<LastSent, 'nonce'>> {
    // A wallet counts its own nonces, and so does an account with viem's nonce manager.
    if (account.type !== 'local' || account.nonceManager)
      return { hash: await sendTransaction(client, transaction), isOut: true }

    const nonce = await nextNonce(client, address)
    const hash = await sendTransaction(client, { ...transaction, nonce })
    const sent = { nonce, hash, isOut: true }
    noteSent(client, address, sent)
    return sent
  }

  const sent = await enqueueBroadcast(`${client.chain?.id}:${address}`, broadcast).catch(
    (cause: unknown) => {
      const lacksGas =
        cause instanceof BaseError && cause.walk((link) => link instanceof InsufficientFundsError)
      throw lacksGas ? new NoGasError(address, cause) : cause
    },
  )
  try {
    return await waitForReceipt(client, sent.hash)
  } finally {
    sent.isOut = false
  }
}

const queues = new Map<string, Promise<unknown>>()

/** Runs one account's broadcasts one after another, so that no two in this process read the same nonce. */
async function enqueueBroadcast<T>(key: string, broadcast: () => Promise<T>): Promise<T> {
  const turn = (queues.get(key) ?? Promise.resolve()).then(broadcast, broadcast)
  queues.set(key, turn)
  try {
    return await turn
  } finally {
    if (queues.get(key) === turn) queues.delete(key)
  }
}
