import {
  type Address,
  BaseError,
  type Client,
  type Hash,
  type Hex,
  InsufficientFundsError,
  type TransactionReceipt,
} from 'viem'
import { estimateGas, sendTransaction, waitForTransactionReceipt } from 'viem/actions'
import { RecourseError } from '../errors/base.js'
import { ContractError, findRevertData } from '../errors/contract.js'
import { NoGasError, TransactionPendingError } from '../errors/transaction.js'
import { accountOf } from './context.js'
import { getChainTime } from './time.js'

export type Call = { to: Address; data: Hex }

type PayableCall = Call & { value?: bigint | undefined }

/** A client that a server has extended with its own way to get a transaction mined. That way carries no coin. */
export type RecordingClient = Client & {
  sendRecorded(call: Call, gasLimit: bigint): Promise<TransactionReceipt>
}

const RECEIPT_TIMEOUT_MS = 120_000
const RECEIPT_POLL_MS = 250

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

/** Sends a call that has been simulated, and resolves once it is mined and has succeeded. */
export async function sendCall(
  client: Client,
  call: PayableCall,
  gas?: bigint,
): Promise<TransactionReceipt> {
  // A slot that is non-zero in the simulation can be zero by the time the call is mined.
  const limit = ((gas ?? (await estimateCall(client, call))) * 11n) / 10n + 60_000n
  const receipt = await (isRecording(client) && !call.value
    ? client.sendRecorded(call, limit)
    : sendDirectly(client, call, limit))
  if (receipt.status === 'success') return receipt

  // Another transaction got there first. A second simulation usually says how.
  await estimateCall(client, call)
  throw new RecourseError(`Transaction ${receipt.transactionHash} reverted.`)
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
  const hash = await enqueueBroadcast(`${client.chain?.id}:${account.address}`, () =>
    sendTransaction(client, { ...call, account, chain: client.chain ?? null, gas }),
  ).catch((cause: unknown) => {
    const lacksGas =
      cause instanceof BaseError && cause.walk((link) => link instanceof InsufficientFundsError)
    throw lacksGas ? new NoGasError(account.address, cause) : cause
  })
  return waitForReceipt(client, hash)
}

export async function waitForReceipt(client: Client, hash: Hash): Promise<TransactionReceipt> {
  try {
    return await waitForTransactionReceipt(client, {
      hash,
      // Or viem would hand back the receipt of whatever took this transaction's nonce.
      checkReplacement: false,
      pollingInterval: Math.min(client.pollingInterval, RECEIPT_POLL_MS),
      timeout: RECEIPT_TIMEOUT_MS,
    })
  } catch (cause) {
    throw new TransactionPendingError(hash, cause)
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
