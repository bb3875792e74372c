import { authCaptureEscrowAbi, isDelegate, type PaymentInfo } from '@recourse/core'
import { findBlockAt, max, scanLogs } from '@recourse/core/internal/chain'
import { type Address, encodeEventTopics, type Hash, parseEventLogs } from 'viem'
import { getBlockNumber } from 'viem/actions'
import type { Merchant } from '../merchant.js'

export type Hold = { paymentHash: Hash; paymentInfo: PaymentInfo }

const event = { abi: authCaptureEscrowAbi, eventName: 'PaymentAuthorized' } as const

/** The holds on these operators, from the time `since` on, that this merchant's paywall could have taken. */
export async function findHolds(
  merchant: Merchant,
  operators: Address[],
  since: number,
): Promise<Hold[]> {
  const { publicClient, deployment, token } = merchant
  const toBlock = await getBlockNumber(publicClient, { cacheTime: 0 })
  const range = {
    fromBlock: max(deployment.startBlock, await findBlockAt(publicClient, since)),
    toBlock,
  }
  const filter = { address: deployment.escrow, topics: encodeEventTopics(event) }
  const sellsFor = createReceiverCheck(merchant)

  const holds: Hold[] = []
  for await (const { logs } of scanLogs(publicClient, filter, range, 'oldestFirst')) {
    for (const { args } of parseEventLogs({ ...event, logs })) {
      const { paymentInfoHash: paymentHash, paymentInfo } = args
      const isOffered =
        operators.includes(paymentInfo.operator) && paymentInfo.token === token.address
      if (isOffered && (await sellsFor(paymentInfo))) holds.push({ paymentHash, paymentInfo })
    }
  }
  return holds
}

/** A route may pay any receiver that has made the paywall's key its delegate. */
function createReceiverCheck(merchant: Merchant): (payment: PaymentInfo) => Promise<boolean> {
  const { publicClient, key: delegate } = merchant
  const answers = new Map<string, boolean>()

  return async ({ operator: operatorAddress, receiver }) => {
    if (receiver === merchant.receiver || receiver === delegate) return true
    const pair = `${operatorAddress} ${receiver}`
    const answer =
      answers.get(pair) ?? (await isDelegate(publicClient, { operatorAddress, receiver, delegate }))
    answers.set(pair, answer)
    return answer
  }
}
