import { scanLogs } from '@recourse/core/internal/chain'
import { addressSchema, hexSchema, uintSchema } from '@recourse/core/internal/input'
import { erc3009Abi } from '@recourse/core/internal/payment'
import { PaymentRejection } from '@recourse/core/internal/x402'
import { encodeEventTopics, erc20Abi, type Hash, isAddressEqual, parseEventLogs } from 'viem'
import { getBlockNumber, getTransactionReceipt, readContract } from 'viem/actions'
import * as z from 'zod'
import { digestOf } from '../digest.js'
import type { Settings } from '../sale/settings.js'

/** More than the longest signature lasts, on a chain with four blocks a second. */
const LOOK_BACK_BLOCKS = 3000n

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
  { publicClient, token }: Settings,
  { from, to, value, nonce }: Transfer,
): Promise<Hash | undefined> {
  const { address } = token
  const state = {
    address,
    abi: erc3009Abi,
    functionName: 'authorizationState',
    args: [from, nonce],
  } as const
  if (!(await readContract(publicClient, state))) return undefined

  const toBlock = await getBlockNumber(publicClient, { cacheTime: 0 })
  const range = { fromBlock: toBlock > LOOK_BACK_BLOCKS ? toBlock - LOOK_BACK_BLOCKS : 0n, toBlock }
  const topics = encodeEventTopics({
    abi: erc3009Abi,
    eventName: 'AuthorizationUsed',
    args: { authorizer: from, nonce },
  })

  for await (const { logs } of scanLogs(publicClient, { address, topics }, range, 'newestFirst')) {
    const [used] = logs
    if (!used) continue

    const receipt = await getTransactionReceipt(publicClient, { hash: used.transactionHash })
    const next = receipt.logs.filter(
      (log) => log.logIndex === used.logIndex + 1 && isAddressEqual(log.address, address),
    )
    const args = { from, to, value }
    const [moved] = parseEventLogs({ abi: erc20Abi, eventName: 'Transfer', args, logs: next })
    return moved?.transactionHash
  }
  return undefined
}
