import { findReceipt, readNonce } from '@recourse/core/internal/chain'
import { describeError } from '@recourse/core/internal/format'
import type { Address, Client } from 'viem'
import { estimateMaxPriorityFeePerGas, getBalance, getBlock } from 'viem/actions'
import type { Logger } from '../logger.js'
import type { GasPrices } from './fees.js'
import type { Transaction } from './transactions.js'

export type SenderState = GasPrices & { balance: bigint; nonce: number }

export async function readSenderState(client: Client, address: Address): Promise<SenderState> {
  const [block, tip, balance, nonce] = await Promise.all([
    getBlock(client),
    estimateMaxPriorityFeePerGas(client, { chain: client.chain }),
    getBalance(client, { address }),
    readNonce(client, address),
  ])
  return { baseFee: block.baseFeePerGas ?? 0n, tip, balance, nonce }
}

/** What a node says of a transaction that it will never take, at any price. */
const HOPELESS =
  /oversized|too large|exceeds .*gas limit|gas limit (is )?too high|greater than the cap|intrinsic gas/i

export type BroadcastContext = { client: Client; logger: Logger; reportNoGas(): void }

/** Never throws: what is recorded gets broadcast again until it is mined. False if it never can be. */
export async function broadcast(
  { client, logger, reportNoGas }: BroadcastContext,
  { raw, nonce, hashes }: Transaction,
): Promise<boolean> {
  try {
    await client.request({ method: 'eth_sendRawTransaction', params: [raw] }, { retryCount: 0 })
  } catch (cause) {
    const error = describeError(cause).replace(/0x[\da-f]{130,}/gi, '0x…')
    if (/insufficient funds/i.test(error)) reportNoGas()
    else if (!/already (known|imported)/i.test(error))
      logger.warn({ nonce, transaction: hashes[0], error }, 'A broadcast was refused')
    return !HOPELESS.test(error)
  }
  return true
}

/** The receipt of whichever form of the transaction was mined. */
export async function findAnyReceipt(
  client: Client,
  { hashes }: Transaction,
): ReturnType<typeof findReceipt> {
  for (const hash of hashes) {
    const receipt = await findReceipt(client, hash)
    if (receipt) return receipt
  }
  return undefined
}
