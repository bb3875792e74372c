import { describeError } from '@recourse/core/internal/format'
import { type Address, type Client, formatTransactionReceipt, type TransactionReceipt } from 'viem'
import {
  estimateMaxPriorityFeePerGas,
  getBalance,
  getBlock,
  getTransactionCount,
} from 'viem/actions'
import type { Logger } from '../logger.js'
import type { GasPrices } from './fees.js'
import type { Transaction } from './transactions.js'

export type SenderState = GasPrices & { balance: bigint; nonce: number }

export async function readSenderState(client: Client, address: Address): Promise<SenderState> {
  const [block, tip, balance, nonce] = await Promise.all([
    getBlock(client),
    estimateMaxPriorityFeePerGas(client, { chain: client.chain }),
    getBalance(client, { address }),
    getTransactionCount(client, { address, blockTag: 'pending' }),
  ])
  return { baseFee: block.baseFeePerGas ?? 0n, tip, balance, nonce }
}

/** What a node says of a transaction that it will never take, at any price. */
const HOPELESS = /oversized|too large|exceeds block gas limit|gas limit too high|intrinsic gas/i

/** Never throws: what is recorded gets broadcast again until it is mined. False if it never can be. */
export async function broadcast(
  client: Client,
  logger: Logger,
  { raw, nonce, hashes }: Transaction,
): Promise<boolean> {
  try {
    await client.request({ method: 'eth_sendRawTransaction', params: [raw] }, { retryCount: 0 })
  } catch (cause) {
    const error = describeError(cause).replace(/0x[\da-f]{130,}/gi, '0x…')
    if (!/already (known|imported)/i.test(error))
      logger.warn({ nonce, transaction: hashes[0], error }, 'A broadcast was refused')
    return !HOPELESS.test(error)
  }
  return true
}

export async function findReceipt(
  client: Client,
  { hashes }: Transaction,
): Promise<TransactionReceipt | undefined> {
  for (const hash of hashes) {
    const receipt = await client.request({ method: 'eth_getTransactionReceipt', params: [hash] })
    if (receipt) return formatTransactionReceipt(receipt)
  }
  return undefined
}
