import {
  type Client,
  formatTransactionReceipt,
  type Hash,
  type TransactionReceipt,
  zeroHash,
} from 'viem'
import { TransactionPendingError } from '../errors/transaction.js'
import { sleep } from './time.js'

const TIMEOUT_MS = 120_000
const MAX_POLL_MS = 250

/**
 * A transaction's receipt, once its block is sealed and `latest` has reached that block. Until then it is
 * `'unsealed'`: its outcome may still change, and a read would not show it.
 */
export async function findReceipt(
  client: Client,
  hash: Hash,
): Promise<TransactionReceipt | 'unsealed' | undefined> {
  const found = await client.request({ method: 'eth_getTransactionReceipt', params: [hash] })
  if (!found) return undefined
  if (!found.blockHash || found.blockHash === zeroHash) return 'unsealed'

  const receipt = (
    client.chain?.formatters?.transactionReceipt?.format ?? formatTransactionReceipt
  )(found)
  const latest = await client.request({ method: 'eth_getBlockByNumber', params: ['latest', false] })
  return BigInt(latest?.number ?? 0) >= receipt.blockNumber ? receipt : 'unsealed'
}

/** Waits through RPC failures, by default for two minutes at most. */
export async function waitForReceipt(
  client: Client,
  hash: Hash,
  timeoutMs = TIMEOUT_MS,
): Promise<TransactionReceipt> {
  let failure: unknown
  for (const deadline = Date.now() + timeoutMs; Date.now() < deadline; ) {
    try {
      const receipt = await findReceipt(client, hash)
      if (typeof receipt === 'object') return receipt
    } catch (error) {
      failure = error
    }
    await sleep(Math.min(client.pollingInterval, MAX_POLL_MS))
  }
  throw new TransactionPendingError(hash, failure)
}
