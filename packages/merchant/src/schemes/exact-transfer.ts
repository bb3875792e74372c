import { findBlockAt, type MinedLog, max, scanLogs } from '@recourse/core/internal/chain'
import { addressSchema, hexSchema, uintSchema } from '@recourse/core/internal/input'
import { erc3009Abi } from '@recourse/core/internal/payment'
import { PaymentRejection } from '@recourse/core/internal/x402'
import { encodeEventTopics, erc20Abi, type Hash, isAddressEqual, parseEventLogs } from 'viem'
import { getBlockNumber, getTransactionReceipt, readContract } from 'viem/actions'
import * as z from 'zod'
import { digestOf } from '../digest.js'
import type { Settings } from '../sale/settings.js'

/** More than the longest signature lasts, with the time for its retries. */
const LOOK_BACK_SECONDS = 900
/** A transfer that has just been made is in these, which saves the search for the block of a time. */
const RECENT_BLOCKS = 300n

const transferSchema = z.object({
  from: addressSchema,
  to: addressSchema,
  value: uintSchema(256),
  nonce: hexSchema(32),
})

export type Transfer = z.output<typeof transferSchema> & { id: Hash }

/** The id covers just what the chain's logs show, so that two signatures that one transfer fits are one sale. */
export function readTransfer({ deployment, token }: Settings, authorization: unknown): Transfer {
  const transfer = transferSchema.safeParse(authorization).data
  if (!transfer)
    throw new PaymentRejection('payload_format', 'The payload has no EIP-3009 authorization.')

  const { from, to, value, nonce } = transfer
  const fields = [deployment.chainId, token.address, from, to, value, nonce]
  return { ...transfer, id: digestOf(fields.join(' ').toLowerCase()) }
}

/** The transaction that made this very transfer. A used nonce is no proof: the payer can spend it on anything. */
export async function findTransfer(
  { publicClient, token, clock }: Settings,
  { from, to, value, nonce }: Transfer,
  isJustSent: boolean,
): Promise<Hash | undefined> {
  const { address } = token
  const state = {
    address,
    abi: erc3009Abi,
    functionName: 'authorizationState',
    args: [from, nonce],
  } as const
  if (!(await readContract(publicClient, state))) return undefined

  const head = await getBlockNumber(publicClient, { cacheTime: 0 })
  const topics = encodeEventTopics({
    abi: erc3009Abi,
    eventName: 'AuthorizationUsed',
    args: { authorizer: from, nonce },
  })
  async function findUse(fromBlock: bigint): Promise<MinedLog | undefined> {
    const range = { fromBlock, toBlock: head }
    for await (const { logs } of scanLogs(publicClient, { address, topics }, range, 'newestFirst'))
      if (logs[0]) return logs[0]
    return undefined
  }

  const used =
    (await findUse(max(head - RECENT_BLOCKS, 0n))) ??
    (isJustSent
      ? undefined
      : await findUse(await findBlockAt(publicClient, (await clock('recent')) - LOOK_BACK_SECONDS)))
  if (!used) return undefined

  const receipt = await getTransactionReceipt(publicClient, { hash: used.transactionHash })
  const next = receipt.logs.filter(
    (log) => log.logIndex === used.logIndex + 1 && isAddressEqual(log.address, address),
  )
  const args = { from, to, value }
  const [moved] = parseEventLogs({ abi: erc20Abi, eventName: 'Transfer', args, logs: next })
  return moved?.transactionHash
}
